package curtain

import (
	"cmp"
	"math"
	"slices"

	"fuzzysleec/pkg/fuzzy"
)

// explain returns the memberships and fired rules behind D*. With only the age unknown, the rules are those that
// fire at some age, each with the greatest weight that it can have.
func (n *Norm) explain(inputs []float64) fuzzy.Explanation {
	model := n.profile.Distress.Model
	e := model.Explain(inputs)
	if !math.IsNaN(inputs[0]) || slices.ContainsFunc(inputs[1:], math.IsNaN) {
		return e
	}
	aged := slices.Clone(inputs)
	for _, aged[0] = range n.peakAges {
		e.Fired = append(e.Fired, model.Explain(aged).Fired...)
	}
	slices.SortFunc(e.Fired, func(a, b fuzzy.Firing) int { return cmp.Or(a.Rule-b.Rule, cmp.Compare(b.Weight, a.Weight)) })
	e.Fired = slices.CompactFunc(e.Fired, func(a, b fuzzy.Firing) bool { return a.Rule == b.Rule })
	return e
}

// peakAges returns, for each term of age, the whole number of years that belongs to it most.
// A rule that uses the term weighs most there.
func peakAges(distress *fuzzy.Model) []float64 {
	var peaks []float64
	for _, term := range distress.Spec().Inputs[0].Terms {
		peak := 0.0
		for years := range MaxAge + 1 {
			if term.Shape.Degree(float64(years)) > term.Shape.Degree(peak) {
				peak = float64(years)
			}
		}
		peaks = append(peaks, peak)
	}
	return peaks
}
