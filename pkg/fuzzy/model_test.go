package fuzzy_test

import (
	"fmt"
	"math"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"

	"fuzzysleec/pkg/fuzzy"
)

// dials returns inputs from 0 to 1, named p, q, r and so on, whose term a has the input itself as its degree.
func dials(n int) []fuzzy.Variable {
	var inputs []fuzzy.Variable
	for i := range n {
		inputs = append(inputs, variable(letter(15+i), 0, 1, fuzzy.Triangle(0, 1, 1)))
	}
	return inputs
}

// directSpec lets three inputs set the weights of the three output terms.
func directSpec(m method) fuzzy.Spec {
	return specFor(m, dials(3), "if p is a then y is a", "if q is a then y is b", "if r is a then y is c",
		"if p is not a and q is not a and r is not a then y is a with 1e-15")
}

func TestThePapersFigureAndFormula(t *testing.T) {
	weights := []float64{0.2, 0.5, 0.8}
	assert.InDelta(t, 0.6356, build(t, directSpec(minimumCentroid)).Infer(weights), 5e-5)
	assert.InDelta(t, 0.62, build(t, directSpec(minimumAverage)).Infer(weights), 1e-12)
}

func TestCentroidIsExactForStraightSides(t *testing.T) {
	spec := directSpec(minimumCentroid)
	spec.Output = variable("y", 0, 6, fuzzy.Triangle(0, 0, 3), fuzzy.Triangle(0, 6, 6), fuzzy.Trapezoid(4, 4, 9, 9))
	model := build(t, spec)
	for name, tc := range map[string]struct {
		weights []float64
		want    float64
	}{
		"one triangle":         {[]float64{1, 0, 0}, 1},
		"clipped":              {[]float64{0.5, 0, 0}, 7.0 / 6},
		"crossing at 2":        {[]float64{1, 1, 0}, 38.0 / 12},
		"cut off by the range": {[]float64{0, 0, 1}, 5},
		"barely fired":         {[]float64{0, 0, 0}, 1.5},
	} {
		assert.InDelta(t, tc.want, model.Infer(tc.weights), 1e-12, name)
	}
}

func TestCentroidOfACurve(t *testing.T) {
	spec := directSpec(minimumCentroid)
	spec.Output.Terms[0].Shape = fuzzy.Gaussian(0, 0.1)
	halfNormalMean := 0.1 * math.Sqrt(2/math.Pi)
	assert.InDelta(t, halfNormalMean, build(t, spec).Infer([]float64{1, 0, 0}), 1e-5)
}

func TestConnectivesAndWeights(t *testing.T) {
	for _, tc := range []struct {
		rule             string
		minimum, product float64
	}{
		{"if p is a and q is a then y is c", 0.4, 0.2},
		{"if p is not a and q is a then y is c", 0.5, 0.3},
		{"if p is a or q is a then y is c", 0.5, 0.5},
		{"if r is a or p is a and q is a then y is c", 0.4, 0.3},
		{"if q is a and q is a then y is c with 0.5", 0.25, 0.125},
	} {
		for m, weight := range map[method]float64{minimumAverage: tc.minimum, productAverage: tc.product} {
			model := build(t, specFor(m, dials(3), tc.rule, "if q is a or q is not a then y is a"))
			inputs := []float64{0.4, 0.5, 0.3}
			assert.InDelta(t, weight, model.Explain(inputs).Fired[0].Weight, 1e-15, tc.rule)
			assert.InDelta(t, (weight*0.8+0.5*0.2)/(weight+0.5), model.Infer(inputs), 1e-15, tc.rule)
		}
	}
}

func TestUnknownOrMiscountedInputsGiveNaN(t *testing.T) {
	model := build(t, feverSpec())
	for _, inputs := range [][]float64{{nan, 37}, {80, inf}, {-inf, 37}, {80}, {80, 37, 1}, nil} {
		assert.True(t, math.IsNaN(model.Infer(inputs)), inputs)
	}
	lo, hi := model.Range([]float64{nan})
	assert.True(t, math.IsNaN(lo) && math.IsNaN(hi))
	assert.Zero(t, model.Explain([]float64{80}))
}

func TestInputsOutsideTheRangeAreClamped(t *testing.T) {
	model := build(t, specFor(minimumAverage, []fuzzy.Variable{variable("x", 1, 3, fuzzy.Triangle(0, 4, 4))},
		"if x is a then y is c", "if x is not a then y is a"))
	assert.InDelta(t, 0.35, model.Infer([]float64{-1e300}), 1e-15)
	assert.InDelta(t, 0.65, model.Infer([]float64{100}), 1e-15)
	assert.Equal(t, model.Explain([]float64{3}), model.Explain([]float64{100}))
}

func TestExplainLeavesOutUnknownInputs(t *testing.T) {
	model := build(t, specFor(minimumAverage, dials(2),
		"if p is a or q is a then y is b", "if p is a then y is c", "if p is not a then y is a"))
	assert.Equal(t, fuzzy.Explanation{
		Memberships: []fuzzy.Membership{{Input: "p", Term: "a", Degree: 1}},
		Fired:       []fuzzy.Firing{{Rule: 2, Text: "if p is a then y is c", Weight: 1}},
	}, model.Explain([]float64{1, nan}))
}

func TestEditingASpecLeavesTheModelAlone(t *testing.T) {
	spec := feverSpec()
	model := build(t, spec)
	for _, edited := range []fuzzy.Spec{spec, model.Spec()} {
		edited.Inputs[0].Terms[0] = fuzzy.Term{}
		edited.Inputs[1].Max = 0
		edited.Output.Terms[0] = fuzzy.Term{}
		edited.Rules[0] = fuzzy.Rule{}
	}
	assert.Equal(t, feverSpec(), model.Spec())
}

// wideSpec averages 40 inputs, too many for Infer's stack frame.
func wideSpec() fuzzy.Spec {
	spec := specFor(productAverage, nil)
	for i := range 40 {
		name := fmt.Sprint("x", i)
		spec.Inputs = append(spec.Inputs, variable(name, 0, 1, fuzzy.Triangle(0, 1, 1)))
		spec.Rules = append(spec.Rules, rules("if "+name+" is a then y is c", "if "+name+" is not a then y is a")...)
	}
	return spec
}

func TestAWideModel(t *testing.T) {
	model := build(t, wideSpec())
	inputs := slices.Repeat([]float64{0.25}, 40)
	assert.InDelta(t, 0.35, model.Infer(inputs), 1e-12)
	lo, hi := model.Range(hide(inputs, 1<<20-1))
	assert.LessOrEqual(t, lo, 0.275)
	assert.GreaterOrEqual(t, hi, 0.575)
}

func TestAModelIsSafeToShare(t *testing.T) {
	for _, spec := range []fuzzy.Spec{distressSpec(minimumAverage), distressSpec(productCentroid), wideSpec()} {
		inputs := slices.Repeat([]float64{70, 100, 160, 38}, len(spec.Inputs)/4)
		answers := func(model *fuzzy.Model) []any {
			lo, hi := model.Range(hide(inputs, 2))
			least, most := model.Range(hide(inputs, -1))
			return []any{model.Infer(inputs), lo, hi, least, most, model.Explain(inputs)}
		}
		want, shared := answers(build(t, spec)), build(t, spec)
		var group sync.WaitGroup
		for range 4 {
			group.Go(func() { assert.Equal(t, want, answers(shared)) })
		}
		group.Wait()
	}
}

func TestInferDoesNotAllocate(t *testing.T) {
	for _, m := range methods {
		model := build(t, distressSpec(m))
		assert.Zero(t, testing.AllocsPerRun(10, func() { model.Infer([]float64{70, 100, 160, 38}) }), m.name)
	}
}

func TestExplainAllocatesOnlyItsTwoLists(t *testing.T) {
	model := build(t, distressSpec(productAverage))
	for _, inputs := range [][]float64{{70, 100, 160, 38}, {70, nan, 160, 38}} {
		assert.LessOrEqual(t, testing.AllocsPerRun(10, func() { model.Explain(inputs) }), 2.0)
	}
}

func BenchmarkInfer(b *testing.B) {
	rows := residents(1024)
	for _, m := range methods {
		model := build(b, distressSpec(m))
		b.Run(m.name, func(b *testing.B) {
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				model.Infer(rows[i%1024])
			}
		})
	}
}

func TestTheZeroModelKnowsNothing(t *testing.T) {
	var model fuzzy.Model
	for _, inputs := range [][]float64{nil, {1}} {
		lo, hi := model.Range(inputs)
		assert.True(t, math.IsNaN(model.Infer(inputs)) && math.IsNaN(lo) && math.IsNaN(hi))
		assert.Empty(t, model.Explain(inputs).Fired)
	}
	assert.Zero(t, model.LargestFall(0, 0, 1))
	_, err := model.FLL()
	assert.Error(t, err)
}

func BenchmarkExplain(b *testing.B) {
	rows, model := residents(1024), build(b, distressSpec(methods[0]))
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		model.Explain(rows[i%1024])
	}
}
