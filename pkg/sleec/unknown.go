package sleec

import "math"

// searchBudget bounds the steps spent on one chain. Past it, the fallback applies.
const searchBudget = 100_000

// search answers whether a chain's result is the same whatever its unknowns are. It keeps the range
// that each unknown measure could have, and cuts ranges where conditions test them until every case is plain.
type search struct {
	active bool
	ranges []interval // By measure. Each is whole again when a search ends.
	next   cut        // The first cut that would tell more about the condition being evaluated.
	steps  int
	found  *branch // The first that some value of the unknowns leads to.
}

// interval includes both its ends.
type interval struct{ lo, hi float64 }

// cut parts the range of a measure into what is below a value, the value, and what is above it.
type cut struct {
	measure *measure
	at      float64
}

func rangeOf(m *measure) interval {
	if m.typ == Numeric {
		return interval{-math.MaxFloat64, math.MaxFloat64}
	}
	if m.typ == Scale {
		return interval{0, float64(len(m.levels) - 1)}
	}
	return interval{0, 1}
}

// read returns the value of an unknown measure whose range has narrowed to one value, and otherwise NaN.
func (s *search) read(m *measure) float64 {
	in := s.ranges[m.index]
	if in.lo == in.hi {
		return in.lo
	}
	if m.typ != Numeric {
		s.propose(cut{m, in.lo})
	}
	return math.NaN()
}

// compare tests an unknown measure against a known value.
func (s *search) compare(m *measure, r relation, x float64) float64 {
	holds := r.over(s.ranges[m.index], x)
	if math.IsNaN(holds) {
		s.propose(cut{m, x})
	}
	return holds
}

func (s *search) propose(c cut) {
	if s.next.measure == nil {
		s.next = c
	}
}

// alwaysElse reports whether every value of the unknowns gives the actions of the chain's ELSE.
// It errs only towards false: past the budget, or where the answer turns on arithmetic over
// an unknown number or on the order of two.
func (v *evaluator) alwaysElse(c *chain) bool {
	v.search.active, v.search.steps = true, 0
	same := v.sameInRanges(c)
	v.search.active = false
	return same
}

func (v *evaluator) sameInRanges(c *chain) bool {
	var shield cut // Tells more about an earlier branch, which might be taken instead of one that differs.
	for _, b := range c.branches {
		v.search.next = cut{}
		holds := v.eval(b.condition)
		next := v.search.next
		if holds == 1 || next.measure == nil {
			next = shield
		}
		switch {
		case holds == 0:
		case !b.sameAsElse:
			return v.inEveryPart(next, func() bool { return v.sameInRanges(c) })
		case holds == 1:
			return true
		default:
			shield = next
		}
	}
	return true
}

// agreed returns a branch with the actions that every value of the unknowns leads to, or else the fallback.
// Like alwaysElse, it errs only towards the fallback.
func (v *evaluator) agreed(c *chain) *branch {
	v.search.active, v.search.steps, v.search.found = true, 0, nil
	same := v.agreeFrom(c, 0)
	if v.search.active = false; !same {
		return &c.fallback
	}
	return v.search.found
}

func (v *evaluator) agreeFrom(c *chain, first int) bool {
	for i, b := range c.branches[first:] {
		v.search.next = cut{}
		switch holds := v.eval(b.condition); {
		case holds == 0:
		case holds == 1:
			return v.search.agrees(b)
		case v.search.next.measure != nil:
			return v.inEveryPart(v.search.next, func() bool { return v.agreeFrom(c, first+i) })
		case !v.search.agrees(b):
			return false
		}
	}
	return v.search.agrees(&c.final)
}

func (s *search) agrees(b *branch) bool {
	if s.found == nil {
		s.found = b
	}
	return s.found.result == b.result
}

// inEveryPart reports whether something holds in each part of a cut.
func (v *evaluator) inEveryPart(k cut, holds func() bool) bool {
	if k.measure == nil || v.search.steps > searchBudget {
		return false
	}
	below, above := k.at-1, k.at+1
	if k.measure.typ == Numeric {
		below, above = math.Nextafter(k.at, math.Inf(-1)), math.Nextafter(k.at, math.Inf(1))
	}
	in := &v.search.ranges[k.measure.index]
	whole, same := *in, true
	for _, part := range [...]interval{{whole.lo, below}, {k.at, k.at}, {above, whole.hi}} {
		if same && part.lo <= part.hi {
			*in = part
			same = holds()
		}
	}
	*in = whole
	return same
}
