package profile

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"fuzzysleec/internal/text"
	"fuzzysleec/pkg/fuzzy"
)

// A course is the way that a model's output should move along one input.
type course struct {
	kind  courseKind
	pivot float64   // of a valley or a hill
	at    text.Node // where a file states it
}

type courseKind uint8

const (
	unstated courseKind = iota
	rising
	falling
	valley // lowest at the pivot
	hill   // highest at the pivot
	anyWay
)

var directions = map[string]courseKind{"rising": rising, "falling": falling, "any": anyWay}

func (in *inputDraft) courseReaders() text.Readers {
	state := func(n text.Node, c course) {
		if in.course.at.Source == n.Source {
			n.Fault("line %d already says how the output should move; keep one of direction, normal and peak",
				in.course.at.Line)
		}
		in.course, in.course.at = c, n
	}
	about := func(kind courseKind) func(text.Node) {
		return func(n text.Node) {
			x, ok := n.Number()
			if ok {
				state(n, course{kind: kind, pivot: x})
			}
		}
	}
	return text.Readers{"normal": about(valley), "peak": about(hill), "direction": func(n text.Node) {
		var c course
		text.Choose(n, directions, &c.kind)
		state(n, c)
	}}
}

func (in *inputDraft) checkCourse() {
	c := in.course
	if (c.kind == valley || c.kind == hill) && (c.pivot < in.min || c.pivot > in.max) {
		c.at.Fault("%v is outside the input's range; give a value from %v to %v", c.pivot, in.min, in.max)
	}
}

// climbs returns the stretches, each from one value to another, along which the output should never fall.
// It also says so in words.
func (c course) climbs(v fuzzy.Variable) (stretches [][2]float64, should string) {
	switch c.kind {
	case rising:
		return [][2]float64{{v.Min, v.Max}}, "rise with " + v.Name
	case falling:
		return [][2]float64{{v.Max, v.Min}}, "fall as " + v.Name + " rises"
	case valley:
		should = fmt.Sprintf("rise as %s moves away from %.5g", v.Name, c.pivot)
		return [][2]float64{{c.pivot, v.Min}, {c.pivot, v.Max}}, should
	case hill:
		should = fmt.Sprintf("rise as %s moves towards %.5g", v.Name, c.pivot)
		return [][2]float64{{v.Min, c.pivot}, {v.Max, c.pivot}}, should
	default:
		return nil, ""
	}
}

// A landmark is the value that is most typical of a term, or an end of the range, with the mean output there.
type landmark struct {
	term    string
	x, mean float64
	samples int
}

// inferCourse finds the simplest course that the rules describe, going by the terms' most typical values. A term called
// "normal" is the pivot. A vital sign of distress always has a valley, whatever the rules say.
func inferCourse(model *fuzzy.Model, input int, vital bool) course {
	marks := landmarks(model, input)
	if len(marks) == 0 {
		return course{kind: anyWay}
	}
	byMean := func(a, b landmark) int { return cmp.Compare(a.mean, b.mean) }
	candidates := []course{
		{kind: valley, pivot: slices.MinFunc(marks, byMean).x}, {kind: hill, pivot: slices.MaxFunc(marks, byMean).x},
	}
	i := slices.IndexFunc(marks, func(l landmark) bool { return l.term == "normal" })
	if i >= 0 {
		candidates[0].pivot, candidates[1].pivot = marks[i].x, marks[i].x
	} else if !vital {
		candidates = append([]course{{kind: rising}, {kind: falling}}, candidates...)
	}
	if vital {
		return candidates[0]
	}
	return slices.MinFunc(candidates, func(a, b course) int { return cmp.Compare(a.misfit(marks), b.misfit(marks)) })
}

// misfit adds up the steps between landmarks that go against the course.
func (c course) misfit(marks []landmark) float64 {
	total := 0.0
	for i, next := range marks[1:] {
		step := next.mean - marks[i].mean
		if c.kind == falling || c.kind == valley && next.x <= c.pivot || c.kind == hill && next.x > c.pivot {
			step = -step
		}
		total += max(0, -step)
	}
	return denoise(total)
}

// landmarks returns those of one input in rising order. Each mean is over one sample of the other inputs' landmarks.
func landmarks(model *fuzzy.Model, input int) []landmark {
	const sample = 500
	inputs := model.Spec().Inputs
	all := make([][]landmark, len(inputs))
	for i, v := range inputs {
		all[i] = []landmark{{x: v.Min}, {x: v.Max}}
		for _, term := range v.Terms {
			all[i] = append(all[i], landmark{term: term.Name, x: mostTypical(term.Shape, v.Min, v.Max)})
		}
	}
	marks, values := all[input], make([]float64, len(inputs))
	random := rand.New(rand.NewPCG(1, 1)) //nolint:gosec // A fixed sample, and no secret.
	for range sample {
		for i, among := range all {
			values[i] = among[random.IntN(len(among))].x
		}
		for i := range marks {
			values[input] = marks[i].x
			y := model.Infer(values)
			if !math.IsNaN(y) {
				marks[i].samples++
				marks[i].mean += (y - marks[i].mean) / float64(marks[i].samples)
			}
		}
	}
	marks = slices.DeleteFunc(marks, func(l landmark) bool { return l.samples == 0 }) // They lie in a gap.
	slices.SortStableFunc(marks, func(a, b landmark) int { return cmp.Compare(a.x, b.x) })
	return marks
}

// mostTypical returns the middle of the values at which a shape is highest.
func mostTypical(shape fuzzy.Shape, lo, hi float64) float64 {
	const steps = 2000
	best, at := math.Inf(-1), []float64{}
	for i := range steps + 1 {
		x := lo + (hi-lo)*float64(i)/steps
		if degree := denoise(shape.Degree(x)); degree > best {
			best, at = degree, append(at[:0], x)
		} else if degree == best {
			at = append(at, x)
		}
	}
	return at[len(at)/2]
}
