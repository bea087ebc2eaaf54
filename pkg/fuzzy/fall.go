package fuzzy

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
)

const (
	// fallWork bounds the inferences of one search, for a model of one block of rules.
	fallWork = 400_000
	// sweepSteps divides each stretch between two cuts of the input that moves, and restSteps those of the others.
	sweepSteps, restSteps = 8, 2
	// sampleDigits keeps the values tried short enough to type.
	sampleDigits = 5
)

// Fall is two sets of inputs that differ in one value, and between which the output drops.
type Fall struct {
	Before, After []float64
	// Drop is the output at Before, less that at After.
	Drop float64
}

// LargestFall moves one input, given by its index in [Spec.Inputs], from one value towards another, with the other
// inputs held, and returns the largest drop of the output that it sees. Drop is 0 if it sees none.
//
// It tries the corners of every term and points between them: all their combinations in a small model, and a fixed
// sample in a large one. So a Fall is certain, but its absence is no proof.
func (m *Model) LargestFall(input int, from, to float64) Fall {
	var worst Fall
	if input < 0 || input >= len(m.base.axes) || !known(from) || !known(to) {
		return worst
	}
	path := m.base.axes[input].samples(min(from, to), max(from, to), sweepSteps)
	if from > to {
		slices.Reverse(path)
	}
	values, margin := make([]float64, len(m.base.axes)), roundingMargin*max(math.Abs(m.lowest), math.Abs(m.highest))
	if m.hasLinear {
		lo, hi := m.blindRange()
		margin = roundingMargin * max(math.Abs(lo), math.Abs(hi))
	}
	m.eachRest(values, input, 1+fallWork/len(path)/len(m.base.blocks), func() {
		top, topAt := math.Inf(-1), from
		for _, x := range path {
			values[input] = x
			y := m.Infer(values)
			if y >= top {
				top, topAt = y, x
			} else if top-y > worst.Drop+margin {
				worst = Fall{slices.Clone(values), slices.Clone(values), top - y}
				worst.Before[input] = topAt
			}
		}
	})
	return worst
}

// eachRest sets all the values but one, at most so many times, and visits each setting.
func (m *Model) eachRest(values []float64, moving, most int, visit func()) {
	choices, combinations := make([][]float64, len(values)), 1
	for i := range choices {
		choices[i] = []float64{0}
		if i != moving {
			a := &m.base.axes[i]
			choices[i] = a.samples(a.min, a.max, restSteps)
		}
		combinations = min(combinations*len(choices[i]), most+1)
	}
	random := rand.New(rand.NewPCG(1, 1)) //nolint:gosec // A fixed sample, and no secret.
	for n := range min(combinations, most) {
		for i, among := range choices {
			if combinations > most {
				n = random.IntN(len(among))
			}
			values[i], n = among[n%len(among)], n/len(among)
		}
		visit()
	}
}

// samples returns the cuts from lo to hi, with evenly spaced values between them.
func (a *axis) samples(lo, hi float64, steps int) []float64 {
	cuts := cutsOf(a.shapes, lo, hi)
	values := slices.Clone(cuts)
	for i, to := range cuts[1:] {
		for step := 1; step < steps; step++ {
			x := cuts[i] + (to-cuts[i])*float64(step)/float64(steps)
			short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', sampleDigits, 64), 64)
			if cuts[i] < short && short < to {
				x = short
			}
			values = append(values, x)
		}
	}
	slices.Sort(values)
	return slices.Compact(values)
}
