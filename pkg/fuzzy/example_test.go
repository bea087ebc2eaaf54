package fuzzy_test

import (
	"fmt"
	"log"
	"math"

	"fuzzysleec/pkg/fuzzy"
)

func feverSpec() fuzzy.Spec {
	inf := math.Inf(1)
	return fuzzy.Spec{
		Inputs: []fuzzy.Variable{
			{Name: "pulse", Min: 20, Max: 250, Terms: []fuzzy.Term{
				{Name: "fast", Shape: fuzzy.Trapezoid(90, 130, inf, inf)},
			}},
			{Name: "temperature", Min: 30, Max: 45, Terms: []fuzzy.Term{
				{Name: "high", Shape: fuzzy.Trapezoid(37, 39, inf, inf)},
			}},
		},
		Output: fuzzy.Variable{Name: "worry", Min: 0, Max: 1, Terms: []fuzzy.Term{
			{Name: "low", Shape: fuzzy.Singleton(0.2)},
			{Name: "high", Shape: fuzzy.Singleton(0.8)},
		}},
		Rules: rules(
			"if pulse is fast then worry is high",
			"if pulse is not fast and temperature is high then worry is high",
			"if pulse is not fast and temperature is not high then worry is low",
		),
		Conjunction: fuzzy.Product,
	}
}

// rules parses each sentence.
func rules(sentences ...string) []fuzzy.Rule {
	parsed := make([]fuzzy.Rule, len(sentences))
	for i, sentence := range sentences {
		var err error
		if parsed[i], err = fuzzy.ParseRule(sentence); err != nil {
			log.Fatal(err)
		}
	}
	return parsed
}

func Example() {
	model, err := fuzzy.New(feverSpec())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("worry %.2f\n", model.Infer([]float64{110, 38}))

	lo, hi := model.Range([]float64{110, math.NaN()})
	fmt.Printf("without the thermometer, %.2f to %.2f\n", lo, hi)

	for _, fired := range model.Explain([]float64{110, 38}).Fired {
		fmt.Printf("%.2f %s\n", fired.Weight, fired.Text)
	}
	// Output:
	// worry 0.65
	// without the thermometer, 0.50 to 0.80
	// 0.50 if pulse is fast then worry is high
	// 0.25 if pulse is not fast and temperature is high then worry is high
	// 0.25 if pulse is not fast and temperature is not high then worry is low
}

func ExampleNew_faults() {
	spec := feverSpec()
	spec.Rules = rules("if pulse is fast then worry is hihg")
	_, err := fuzzy.New(spec)
	fmt.Println(err)
	// Output:
	// no rule fires when pulse is 20 and temperature is 30; add a rule or widen a term
	// rule 1: worry has no term "hihg"; did you mean "high"?
}

func ExampleNew() {
	rule, err := fuzzy.ParseRule("if room is cold then heating is high")
	if err != nil {
		log.Fatal(err)
	}
	model, err := fuzzy.New(fuzzy.Spec{
		Inputs: []fuzzy.Variable{
			{Name: "room", Min: 0, Max: 20, Terms: []fuzzy.Term{{Name: "cold", Shape: fuzzy.Triangle(0, 0, 25)}}},
		},
		Output: fuzzy.Variable{
			Name: "heating", Min: 0, Max: 100, Terms: []fuzzy.Term{{Name: "high", Shape: fuzzy.Triangle(40, 100, 100)}},
		},
		Rules:       []fuzzy.Rule{rule},
		Defuzzifier: fuzzy.Centroid,
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.1f\n", model.Infer([]float64{0}))
	// Output: 80.0
}

func ExampleParseFLL() {
	model, err := fuzzy.ParseFLL(`Engine: heater
InputVariable: room
  range: 10 20
  lock-range: true
  term: cold Ramp 20 10
OutputVariable: heating
  range: 0 100
  defuzzifier: WeightedAverage
  term: off Constant 0
  term: full Constant 100
RuleBlock:
  rule: if room is cold then heating is full
  rule: if room is not cold then heating is off`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(model.Infer([]float64{17.5}))
	// Output: 25
}

func ExampleTrapezoid() {
	medium := fuzzy.Trapezoid(60, 90, 153, 180)
	fmt.Println(medium.Degree(60), medium.Degree(75), medium.Degree(120))
	// Output: 0 0.5 1
}
