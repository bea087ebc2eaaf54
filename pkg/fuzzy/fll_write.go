package fuzzy

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	fllName = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)
	hedges  = strings.Fields("any extremely seldom somewhat very")
	// fllFunctions are words that fuzzylite takes for functions, in rules too.
	fllFunctions = strings.Fields(`abs acos acosh asin asinh atan atan2 atanh ceil cos cosh eq exp fabs floor fmod ge gt
		le log log10 log1p lt max min neq pi pow round sin sinh sqrt tan tanh`)
)

// FLL returns the model in the FuzzyLite Language, for fuzzylite 6 and pyfuzzylite 8, with no digit lost.
// Its error is a [Faults] that lists the names which fuzzylite would misread.
func (m *Model) FLL() (string, error) {
	spec := m.spec
	faults := unwritable(spec)
	if len(faults) > 0 {
		return "", faults
	}
	var text strings.Builder
	write := func(lines ...string) { text.WriteString(strings.TrimSpace(strings.Join(lines, "\n  ")) + "\n") }
	write("Engine: " + strings.Join(strings.Fields(strings.ReplaceAll(spec.Name, "#", " ")), " "))
	for _, input := range spec.Inputs {
		write(slices.Concat(input.fllHead("InputVariable"), input.fllTerms(false))...)
	}
	aggregation, defuzzifier, implication := "none", "WeightedAverage TakagiSugeno", "none"
	if spec.Defuzzifier == Centroid {
		aggregation, defuzzifier, implication = "Maximum", "Centroid 1000", fllConjunctions[spec.Implication]
	}
	write(slices.Concat(spec.Output.fllHead("OutputVariable"),
		[]string{"aggregation: " + aggregation, "defuzzifier: " + defuzzifier, "default: nan", "lock-previous: false"},
		spec.Output.fllTerms(spec.Defuzzifier == WeightedAverage))...)
	block := []string{
		"RuleBlock: rules", "enabled: true", "conjunction: " + fllConjunctions[spec.Conjunction],
		"disjunction: Maximum", "implication: " + implication, "activation: General",
	}
	for _, rule := range m.texts {
		block = append(block, "rule: "+rule)
	}
	write(block...)
	return text.String(), nil
}

var fllConjunctions = []string{Minimum: "Minimum", Product: "AlgebraicProduct"}

func (v Variable) fllHead(kind string) []string {
	locked := fmt.Sprint("lock-range: ", !v.Unclamped)
	return []string{kind + ": " + v.Name, "enabled: true", spell("range:", v.Min, v.Max), locked}
}

func (v Variable) fllTerms(constants bool) []string {
	lines := make([]string, len(v.Terms))
	for i, term := range v.Terms {
		spelling := term.Shape.definition().fll
		value, isSingleton := term.Shape.definition().singleton()
		if constants && isSingleton {
			spelling = spell("Constant", value)
		}
		lines[i] = "term: " + term.Name + " " + spelling
	}
	return lines
}

func unwritable(spec Spec) Faults {
	var faults Faults
	check := func(place Fault, name string) {
		if !fllName.MatchString(name) || slices.Contains(hedges, name) || slices.Contains(fllFunctions, name) {
			faults.addf(place, "fuzzylite cannot use the name %q; choose one of ASCII letters, digits and _ "+
				"that is none of its hedges or functions", name)
		}
	}
	variables := append(slices.Clone(spec.Inputs), spec.Output)
	hasX := slices.ContainsFunc(variables, func(v Variable) bool { return v.Name == "x" })
	for _, v := range variables {
		check(Fault{Variable: v.Name}, v.Name)
		for _, term := range v.Terms {
			place := Fault{Variable: v.Name, Term: term.Name}
			check(place, term.Name)
			if hasX && strings.HasPrefix(term.Shape.definition().fll, "Function") {
				faults.addf(place, "this shape is a formula in x, and a variable has that name; rename the variable")
			}
		}
	}
	return faults
}
