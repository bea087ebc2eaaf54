package sleec

import (
	"maps"
	"math"
	"slices"
)

// solveBudget bounds the work spent on one question about conditions.
const solveBudget = 200_000

// A goal asks for a condition to be true (1) or false (0).
type goal struct {
	condition *expr
	want      float64
}

// A valuation gives some measures their values, by index, as the evaluator holds them.
type valuation map[int]float64

// solver looks for values that meet goals. It gives one measure a value at a time, and
// backs up as soon as three-valued logic shows that a goal has failed.
type solver struct {
	*evaluator
	goals []goal
	found valuation
	doubt string // Why a failure would not show that there are no such values.
}

// solve returns values that include the given ones and meet the goals, or nil.
// It also reports whether it is certain of its answer.
func (a *analyst) solve(goals []goal, given valuation) (found valuation, certain bool) {
	if !a.afford(len(goals) + len(given) + overhead) {
		return nil, false
	}
	s := solver{evaluator: a.scratch, goals: goals, found: valuation{}}
	maps.Copy(s.found, given)
	var met bool
	a.under(s.found, func() { met = s.extend() })
	if met {
		return s.found, true
	}
	if s.doubt != "" {
		a.skip(s.doubt)
	}
	return nil, s.doubt == ""
}

// overhead is the work charged for setting up a question or a machine.
const overhead = 20

// under runs work with the scratch evaluator set to the values, and charges for it.
func (a *analyst) under(values valuation, work func()) {
	for i, x := range values {
		a.scratch.values[i] = x
	}
	a.scratch.search.steps = 0
	work()
	a.spent += a.scratch.search.steps + len(values)
	for i := range values {
		a.scratch.values[i] = math.NaN()
	}
}

func (s *solver) extend() bool {
	if s.search.steps > solveBudget {
		s.doubt = "some conditions are too tangled to settle"
		return false
	}
	var next *measure
	open := false
	for _, g := range s.goals {
		switch holds := s.eval(g.condition); {
		case holds == 1-g.want:
			return false
		case holds != g.want && next == nil:
			next, open = s.unsettled(g.condition), true
		}
	}
	if next == nil {
		if open {
			s.doubt = "conditions on a constant with no value were left out"
		}
		return !open
	}
	for _, x := range s.candidates(next) {
		if s.values[next.index] = x; s.extend() {
			s.found[next.index] = x
			return true
		}
	}
	s.values[next.index] = math.NaN()
	return false
}

// unsettled returns a measure that keeps an expression unknown, or nil.
func (s *solver) unsettled(e *expr) *measure {
	if e.op == opMeasure {
		return e.measure
	}
	for _, operand := range e.operands {
		if math.IsNaN(s.eval(operand)) {
			if m := s.unsettled(operand); m != nil {
				return m
			}
		}
	}
	return nil
}

// candidates returns a value of the measure for each way that the goals can tell values apart.
func (s *solver) candidates(m *measure) []float64 {
	var values []float64
	if m.typ != Numeric {
		for x := 0.0; x <= rangeOf(m).hi; x++ {
			values = append(values, x)
		}
		return values
	}
	for _, g := range s.goals {
		g.condition.walk(func(e *expr) {
			if s.search.steps++; e.op == opCompare && e.reads(m) {
				values = append(values, s.turningPoint(e, m))
			}
		})
	}
	values = slices.DeleteFunc(values, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) })
	if len(values) == 0 {
		values = []float64{0}
	}
	slices.Sort(values)
	return around(slices.Compact(values))
}

// turningPoint returns the value of m at which the sides of a comparison are equal, or NaN.
// It is a guess unless the comparison is of m alone with a fixed number.
func (s *solver) turningPoint(e *expr, m *measure) float64 {
	for i, side := range e.operands {
		if other := e.operands[1-i]; side.op == opMeasure && !other.reads(nil) {
			return s.eval(other)
		}
	}
	s.doubt = "conditions with arithmetic on a measure, or that compare two numeric measures, were only sampled"
	gap := func(x float64) float64 {
		s.values[m.index] = x
		return s.eval(e.operands[0]) - s.eval(e.operands[1])
	}
	atZero, atOne := gap(0), gap(1)
	s.values[m.index] = math.NaN()
	return atZero/(atZero-atOne) + 0 // The sum turns -0 into 0.
}

// around returns values above, between and below the sorted points, round ones where it can, and then the points.
func around(points []float64) []float64 {
	first, last := points[0], points[len(points)-1]
	values := []float64{max(math.Floor(last)+1, math.Nextafter(last, math.MaxFloat64))}
	for i, upper := range points[1:] {
		between := math.Floor(points[i]) + 1
		if between >= upper || between <= points[i] {
			between = points[i]/2 + upper/2
		}
		values = append(values, between)
	}
	return append(append(values, min(math.Ceil(first)-1, math.Nextafter(first, -math.MaxFloat64))), points...)
}

// walk visits e and every expression inside it. A nil e has none.
func (e *expr) walk(visit func(*expr)) {
	if e == nil {
		return
	}
	visit(e)
	for _, operand := range e.operands {
		operand.walk(visit)
	}
}

// reads reports whether e reads the measure, or any measure if that is nil.
func (e *expr) reads(wanted *measure) bool {
	found := false
	e.eachMeasure(func(m *measure) { found = found || wanted == nil || m.index == wanted.index })
	return found
}
