package fuzzy

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// ParseFLL compiles a model written in the FuzzyLite Language. It takes one output and one rule block, with the
// shapes, conjunctions and defuzzifiers of this package; docs/fuzzy.md lists them. Whatever else could change an output
// is refused. The error is a [Faults], each with its line. As in fuzzylite, the model may have gaps: see [Model.Gaps].
func ParseFLL(text string) (*Model, error) {
	faults := otherFormat(text)
	if faults != nil {
		return nil, faults
	}
	sections, faults := scanFLL(text)
	r := fllReader{spec: Spec{AllowGaps: true}, faults: faults, lines: map[Fault]int{}}
	var model *Model
	if sections != nil && r.read(sections) {
		model = r.compile()
	}
	if len(r.faults) > 0 {
		slices.SortStableFunc(r.faults, func(a, b Fault) int { return cmp.Compare(a.Line, b.Line) })
		return nil, r.faults
	}
	return model, nil
}

type fllReader struct {
	spec          Spec
	output, block *section
	lines         map[Fault]int // of each place that New can name
	faults        Faults
}

// read fills the spec, and reports whether all of the text could be read.
func (r *fllReader) read(sections map[string][]*section) bool {
	if engines := sections["Engine"]; len(engines) > 0 {
		r.spec.Name = r.sole(engines, "Engine").value
	}
	r.output, r.block = r.sole(sections["OutputVariable"], "OutputVariable"), r.sole(sections["RuleBlock"], "RuleBlock")
	if r.output == nil || r.block == nil {
		return false
	}
	for _, input := range sections["InputVariable"] {
		r.spec.Inputs = append(r.spec.Inputs, r.variable(input, false))
	}
	r.readDefuzzifier()
	r.spec.Output = r.variable(r.output, r.spec.Defuzzifier == WeightedAverage)
	// Only a weighted average with a term that can leave the range has anything to clamp.
	r.spec.Output.Unclamped = r.spec.Output.Unclamped && r.spec.Defuzzifier == WeightedAverage &&
		slices.ContainsFunc(r.spec.Output.Terms, r.spec.Output.mayBeLeftBy)
	if r.spec.hasLinear() {
		r.spec.Output = tidyTrained(r.spec.Output)
	}
	for _, extra := range sections["OutputVariable"][1:] {
		r.terms(extra, false) // This names any shape that is missing too.
	}
	r.lines[Fault{}] = r.block.line
	for _, e := range r.block.under["rule"] {
		r.readRule(e)
	}
	r.readOperators()
	return len(r.faults) == 0
}

func (r *fllReader) sole(found []*section, kind string) *section {
	if len(found) == 0 {
		r.faults.at(entry{line: 1}, "the model has no %s; add one", kind)
		return nil
	}
	for _, extra := range found[1:] {
		r.faults.at(extra.entry, "more than one %s is not supported; merge them, or give each a file of its own", kind)
	}
	return found[0]
}

// require returns the place of a setting's value among those supported. It reports any other, and returns 0.
func (r *fllReader) require(e entry, supported ...string) int {
	i := slices.Index(supported, e.value)
	if i < 0 {
		r.faults.at(e, "%q is not supported; use %s", e.key+": "+e.value, strings.Join(supported, " or "))
	}
	return max(i, 0)
}

func (r *fllReader) readDefuzzifier() {
	e := r.output.get("defuzzifier", "none")
	// The centroid is integrated exactly, so the resolution after it has no use.
	name, _, _ := strings.Cut(e.value, " ")
	if name == "Centroid" {
		r.spec.Defuzzifier = Centroid
	} else if e.value != "WeightedAverage Automatic" && e.value != "WeightedAverage" {
		r.require(e, "WeightedAverage TakagiSugeno", "Centroid")
		if e.value != "WeightedAverage TakagiSugeno" {
			r.spec.Defuzzifier = Centroid + 1 // Neither one's demands apply.
		}
	}
}

func (r *fllReader) variable(s *section, constants bool) Variable {
	r.require(s.get("enabled", "true"), "true")
	v := Variable{Name: s.value, Unclamped: r.require(s.get("lock-range", "false"), "true", "false") == 1}
	bounds := s.get("range", "")
	r.lines[Fault{Variable: v.Name}] = s.line
	if ends, err := parseNumbers(strings.Fields(bounds.value)); err != nil {
		r.faults.at(bounds, "%v", err)
	} else if len(ends) != 2 {
		r.faults.at(bounds, `%s needs its lowest and highest value; write, for example, "range: 0 100"`, v.Name)
	} else {
		v.Min, v.Max = ends[0], ends[1]
	}
	v.Terms = r.terms(s, constants)
	return v
}

func (r *fllReader) terms(s *section, constants bool) (terms []Term) {
	for _, e := range s.under["term"] {
		term, err := parseTerm(strings.Fields(e.value), constants)
		if err != nil {
			r.faults.at(e, "%v", err)
		}
		terms, r.lines[Fault{Variable: s.value, Term: term.Name}] = append(terms, term), e.line
	}
	return terms
}

// tidyTrained mends two habits of MATLAB's trained models, without changing an output. Linear terms may share a name,
// which then means the first, and a range that clamps nothing may be left as "0 0".
func tidyTrained(output Variable) Variable {
	seen := map[string]bool{}
	output.Terms = slices.DeleteFunc(output.Terms, func(term Term) bool {
		repeated := seen[term.Name] && term.isLinear()
		seen[term.Name] = true
		return repeated
	})
	if output.Unclamped && output.Min == 0 && output.Max == 0 {
		output.Max = 1
	}
	return output
}

// mayBeLeftBy reports whether a term of the weighted average can have a value outside the variable's range.
func (v Variable) mayBeLeftBy(term Term) bool {
	if term.Shape == nil {
		return false
	}
	value, isSingleton := term.Shape.definition().singleton()
	return !isSingleton || value < v.Min || value > v.Max
}

func parseTerm(words []string, constant bool) (Term, error) {
	switch {
	case len(words) < 2:
		return Term{}, errors.New(`the term is incomplete; write, for example, "term: warm Triangle 15 20 25"`)
	case !constant || words[1] == "Linear":
		shape, err := parseShape(words[1], words[2:])
		return Term{words[0], shape}, err
	case words[1] != "Constant" || len(words) != 3:
		return Term{}, fmt.Errorf("under WeightedAverage, %s with these numbers is not supported; "+
			"use Constant with one number, or Linear (Tsukamoto models are not supported)", words[1])
	}
	value, err := parseNumbers(words[2:])
	if err != nil {
		return Term{}, err
	}
	return Term{words[0], Singleton(value[0])}, nil
}

func (r *fllReader) readRule(e entry) {
	words := strings.Fields(e.value)
	for i, word := range words {
		if i > 0 && slices.Contains(hedges, word) && (words[i-1] == "is" || words[i-1] == "not") {
			r.faults.at(e, "the hedge %q is not supported; give the hedged word a term of its own", word)
			return
		}
	}
	_, conclusion, _ := strings.Cut(e.value, " then ")
	if strings.Contains(conclusion, " and ") {
		r.faults.at(e, "a rule with more than one conclusion is not supported; give each output a file of its own")
		return
	}
	rule, err := ParseRule(e.value)
	if err != nil {
		r.faults.at(e, "%v", err)
		return
	}
	r.spec.Rules = append(r.spec.Rules, rule)
	r.lines[Fault{Rule: len(r.spec.Rules)}] = e.line
}

// readOperators holds an operator to what this package does only where the rules make use of it.
func (r *fllReader) readOperators() {
	var usesAnd, usesOr, sharesTerm bool
	for _, e := range r.block.under["rule"] { // A rule that could not be read counts too.
		conditions, _, _ := strings.Cut(e.value, " then ")
		usesAnd = usesAnd || strings.Contains(conditions, " and ")
		usesOr = usesOr || strings.Contains(conditions, " or ")
	}
	concluded := map[string]bool{}
	for _, rule := range r.spec.Rules {
		sharesTerm = sharesTerm || concluded[rule.then.term]
		concluded[rule.then.term] = true
	}
	r.require(r.block.get("enabled", "true"), "true")
	activation := r.block.get("activation", "none")
	if activation.value != "none" {
		r.require(activation, "General")
	}
	conjunction := r.block.get("conjunction", "none")
	if usesAnd || conjunction.value == fllConjunctions[Product] {
		r.spec.Conjunction = []Conjunction{Minimum, Product}[r.require(conjunction, fllConjunctions...)]
	}
	if usesOr {
		r.require(r.block.get("disjunction", "none"), "Maximum")
	}
	switch aggregation := r.output.get("aggregation", "none"); {
	case r.spec.Defuzzifier == Centroid:
		implication := r.require(r.block.get("implication", "none"), fllConjunctions...)
		r.spec.Implication = []Conjunction{Minimum, Product}[implication]
		r.require(aggregation, "Maximum")
	case r.spec.Defuzzifier == WeightedAverage && sharesTerm &&
		!slices.Contains([]string{"none", "UnboundedSum"}, aggregation.value):
		r.faults.at(aggregation, `"aggregation: %s" is not supported with WeightedAverage, where it merges `+
			"the rules that share a conclusion; use none, which adds their weights", aggregation.value)
	}
}

func (r *fllReader) compile() *Model {
	model, err := New(r.spec)
	var faults Faults
	errors.As(err, &faults)
	for _, fault := range faults {
		fault.Line = r.lines[Fault{Variable: fault.Variable, Term: fault.Term, Rule: fault.Rule}]
		r.faults = append(r.faults, fault)
	}
	if err == nil {
		r.checkFallbacks()
	}
	return model
}

// checkFallbacks refuses a value for when no rule fires, unless one always does, beyond the ranges too.
func (r *fllReader) checkFallbacks() {
	var fallbacks []entry
	value, previous := r.output.get("default", "nan"), r.output.get("lock-previous", "false")
	if !strings.EqualFold(value.value, "nan") {
		fallbacks = append(fallbacks, value)
	}
	if r.require(previous, "false", "true") == 1 {
		fallbacks = append(fallbacks, previous)
	}
	if fallbacks == nil {
		return
	}
	wide := r.spec.clone()
	for i := range wide.Inputs {
		if input := &wide.Inputs[i]; input.Unclamped {
			input.Min, input.Max = -largest, largest
		}
	}
	base := newRuleBase(wide)
	if len(gapFaults(wide, &base)) == 0 {
		return
	}
	for _, e := range fallbacks {
		r.faults.at(e, "%q is not supported, and would apply where no rule fires; "+
			`remove it, or cover every value and set "lock-range: true" on the inputs`, e.key+": "+e.value)
	}
}
