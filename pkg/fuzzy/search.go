package fuzzy

import (
	"cmp"
	"math"
	"slices"
)

const (
	// searchTolerance is how close a search gets to the extreme, as a share of the output's range.
	searchTolerance = 9e-4
	// averageSplits and centroidSplits bound the boxes that a search halves. A centroid costs more to bound.
	averageSplits  = 3000
	centroidSplits = 1500
	// spreadBonus is the share of a box's slack that the input with the widest degrees is presumed to cause.
	// It keeps the search going where only two inputs together can lower the limit.
	spreadBonus = 0.1
	// pivotRounds bounds the steps of limit, and pivotStride is the least step, as a share of the output's range.
	pivotRounds = 40
	pivotStride = 5e-5
)

// span is the values from lo to hi of one unknown input.
type span struct{ lo, hi float64 }

// box is a span for each unknown input, with a limit that sign × output cannot exceed inside it.
type box struct {
	spans []span
	limit float64
}

func higherFirst(a, b box) int { return cmp.Compare(b.limit, a.limit) }

// search bounds sign × output from above by interval branch and bound. The boxes always cover every input that
// could beat the best one seen, so the highest limit is a true bound whenever the search stops.
type search struct {
	model   *Model
	unknown []*axis
	sign    float64
	best    float64 // the most that some input was seen to give
	// Frames with the lowest and highest degrees in a box, and with those at one point.
	weak, strong, point []float64
	saved               []float64  // scratch for loosest
	levers              [][2]lever // scratch for pullAverage: by column, at its weakest and its strongest
}

func newSearch(m *Model, frame []float64, unknown []*axis, sign, best float64) *search {
	return &search{
		model: m, unknown: unknown, sign: sign, best: best,
		weak: slices.Clone(frame), strong: slices.Clone(frame), point: slices.Clone(frame),
		levers: make([][2]lever, len(m.base.axisOf)),
	}
}

func (s *search) run() float64 {
	whole := make([]span, len(s.unknown))
	for i, a := range s.unknown {
		whole[i] = span{a.min, a.max}
	}
	s.sample(whole)
	m := s.model
	boxes := []box{{whole, max(s.sign*m.lowest, s.sign*m.highest)}} // The highest limit comes first.
	tolerance := searchTolerance * (m.spec.Output.Max - m.spec.Output.Min)
	splits := averageSplits
	if m.outline != nil {
		splits = centroidSplits
	}
	for ; splits > 0 && len(boxes) > 0 && boxes[0].limit > s.best+tolerance; splits-- {
		top := boxes[0]
		boxes = boxes[1:]
		s.sample(top.spans)
		s.enter(top.spans)
		// A box in which no degree varies has one output, which the sample has just seen.
		input, varies := s.loosest()
		if varies {
			for _, part := range s.unknown[input].split(top.spans[input]) {
				s.narrow(s.unknown[input], part)
				half := box{slices.Clone(top.spans), s.limit(top.limit)}
				half.spans[input] = part
				at, _ := slices.BinarySearchFunc(boxes, half, higherFirst)
				boxes = slices.Insert(boxes, at, half)
			}
		}
	}
	if len(boxes) == 0 {
		return s.best
	}
	return max(boxes[0].limit, s.best)
}

// sample tries the centre of a box.
func (s *search) sample(spans []span) {
	for i, a := range s.unknown {
		a.fuzzify((spans[i].lo+spans[i].hi)/2, a.columns(s.point))
	}
	s.best = max(s.best, s.sign*s.model.defuzzify(s.model.fire(s.point)))
}

// loosest returns the input that does most to raise the limit of the box just sampled and entered, found by pinning
// each in turn to the sample.
func (s *search) loosest() (input int, varies bool) {
	widest := 0.0
	for _, a := range s.unknown {
		widest = max(widest, s.spread(a))
	}
	// While no rule is sure to fire, a centroid's limit is the edge of the sets, and pinning one input tells nothing.
	faint := s.model.outline != nil && slices.Max(s.model.fire(s.weak)) == 0
	pull, most := s.pull(s.best), math.Inf(-1)
	for i, a := range s.unknown {
		spread := s.spread(a)
		if spread == 0 {
			continue
		}
		if faint && spread == widest {
			return i, true
		}
		weak, strong := a.columns(s.weak), a.columns(s.strong)
		s.saved = append(append(s.saved[:0], weak...), strong...)
		copy(weak, a.columns(s.point))
		copy(strong, a.columns(s.point))
		gain := pull - s.pull(s.best) + spreadBonus*math.Abs(pull)*spread/widest
		copy(weak, s.saved)
		copy(strong, s.saved[len(weak):])
		if gain > most {
			input, most = i, gain
		}
	}
	return input, widest > 0
}

// spread returns the most that a degree of the input varies in the box.
func (s *search) spread(a *axis) float64 {
	spread := 0.0
	for i, weak := range a.columns(s.weak) {
		spread = max(spread, s.strong[a.first+i]-weak)
	}
	return spread
}

// split divides a span at its middle cut, or else at its centre.
func (a *axis) split(s span) [2]span {
	middle := (s.lo + s.hi) / 2
	if from, to := a.cutsInside(s); from < to {
		middle = a.cuts[(from+to)/2]
	}
	if middle == s.lo || middle == s.hi { // neighbouring floats, as at a jump
		return [2]span{{s.lo, s.lo}, {s.hi, s.hi}}
	}
	return [2]span{{s.lo, middle}, {middle, s.hi}}
}

// cutsInside returns the indices of the cuts strictly inside a span.
func (a *axis) cutsInside(s span) (from, to int) {
	from, onCut := slices.BinarySearch(a.cuts, s.lo)
	if onCut {
		from++
	}
	to, _ = slices.BinarySearch(a.cuts, s.hi)
	return from, max(from, to)
}

func (s *search) enter(spans []span) {
	for i, a := range s.unknown {
		s.narrow(a, spans[i])
	}
}

// narrow sets an input's weak and strong degrees to their extremes over a span, which lie at its ends or on cuts.
func (s *search) narrow(a *axis, part span) {
	weak, strong := a.columns(s.weak), a.columns(s.strong)
	a.fuzzify(part.lo, weak)
	a.fuzzify(part.hi, strong)
	from, to := a.cutsInside(part)
	for i := range weak {
		lo, hi := min(weak[i], strong[i]), max(weak[i], strong[i])
		for _, degrees := range a.atCuts[from:to] {
			lo, hi = min(lo, degrees[i]), max(hi, degrees[i])
		}
		weak[i], strong[i] = lo, hi
	}
}

// limit bounds sign × output between the weak and strong degrees, given that ceiling does.
// It raises a pivot from the best output seen until nothing pulls past it (Karnik and Mendel).
func (s *search) limit(ceiling float64) float64 {
	stride := pivotStride * (s.model.spec.Output.Max - s.model.spec.Output.Min)
	for pivot, round := s.best, 0; pivot < ceiling && round < pivotRounds; round++ {
		pull := s.pull(pivot)
		if pull <= 0 {
			return pivot
		}
		pivot += pull + stride
	}
	return ceiling
}
