package engine

import (
	"cmp"
	"slices"
	"time"

	"fuzzysleec/internal/signal"
	"fuzzysleec/pkg/fuzzy"
)

// Membership is how far an input belongs to one of its fuzzy terms.
type Membership struct {
	Input  string  `json:"input"`
	Term   string  `json:"term"`
	Degree float64 `json:"degree"`
}

// FiredRule is a fuzzy rule that had a part in D*. With the age unknown, Weight is the most that it can be.
type FiredRule struct {
	Text   string  `json:"text"`
	Weight float64 `json:"weight"`
}

// Explained returns the evidence as a decision would hold it.
func (e *Engine) Explained(now time.Time) Evidence {
	return e.explained(e.Evidence(now), signal.Usual, now)
}

// explained returns a copy of the evidence that may be kept, with all that a person needs to follow it.
func (e *Engine) explained(from *Evidence, view signal.View, now time.Time) Evidence {
	v := *from
	v.Readings, v.values = e.worded(v.Readings), nil
	for i := range v.Readings {
		v.Readings[i].PassedOver = e.store.PassedOver(v.Readings[i].Signal, view, now)
	}
	explanation := e.explainDistress(&v)
	v.Memberships = make([]Membership, len(explanation.Memberships))
	for i, m := range explanation.Memberships {
		v.Memberships[i] = Membership{m.Input, m.Term, m.Degree}
	}
	v.FiredRules = make([]FiredRule, len(explanation.Fired))
	for i, f := range explanation.Fired {
		v.FiredRules[i] = FiredRule{f.Text, f.Weight}
	}
	return v
}

// worded returns a copy of some readings that may be kept, with their faults in words.
func (e *Engine) worded(readings []signal.Reading) []signal.Reading {
	readings = slices.Clone(readings)
	for i := range readings {
		r := &readings[i]
		r.Garments = nil
		if r.State != signal.OK {
			r.Detail = e.norm.Book.Word(r.Why)
		}
	}
	return readings
}

// explainDistress returns the memberships and fired rules behind D*. With only the age unknown, the rules are those
// that fire at some age, each with the greatest weight that it can have.
func (e *Engine) explainDistress(v *Evidence) fuzzy.Explanation {
	m := &e.norm.Distress
	inputs, age := v.inputs(m), slices.Index(m.Signals, signal.Age)
	explanation := m.Word.Model.Explain(inputs)
	if age < 0 || !unknown(inputs[age]) {
		return explanation
	}
	for _, years := range e.norm.TypicalAges {
		inputs[age] = years
		if slices.ContainsFunc(inputs, unknown) {
			return explanation
		}
		explanation.Fired = append(explanation.Fired, m.Word.Model.Explain(inputs).Fired...)
	}
	slices.SortFunc(explanation.Fired, func(a, b fuzzy.Firing) int {
		return cmp.Or(a.Rule-b.Rule, cmp.Compare(b.Weight, a.Weight))
	})
	explanation.Fired = slices.CompactFunc(explanation.Fired, func(a, b fuzzy.Firing) bool { return a.Rule == b.Rule })
	return explanation
}
