package fuzzy

import (
	"math"
	"slices"
)

// axis is a compiled input. Each of its terms, and each negated term that a rule uses, is a column of the
// model's vector of degrees. With negation in the columns, a rule's weight never falls as a degree rises.
type axis struct {
	min, max float64
	first    int // its first column
	shapes   []Shape
	straight bool        // every shape is a polyline
	cuts     []float64   // from min to max; every column is monotone from one to the next
	atCuts   [][]float64 // the degrees at each cut
	corners  [][]float64 // atCuts without repeats
}

// columns returns the axis's part of a vector of degrees.
func (a *axis) columns(degrees []float64) []float64 { return degrees[a.first : a.first+len(a.shapes)] }

// fuzzify writes the degrees of x, clamped to the range, to the axis's own columns.
func (a *axis) fuzzify(x float64, columns []float64) {
	if x < a.min {
		x = a.min
	} else if x > a.max {
		x = a.max
	}
	for i, shape := range a.shapes {
		columns[i] = shape.Degree(x)
	}
}

func (a *axis) tabulate() {
	a.straight = !slices.ContainsFunc(a.shapes, func(s Shape) bool { _, curved := s.(*curve); return curved })
	a.cuts = cutsOf(a.shapes, a.min, a.max)
	for _, x := range a.cuts {
		degrees := make([]float64, len(a.shapes))
		a.fuzzify(x, degrees)
		a.atCuts = append(a.atCuts, degrees)
		if !slices.ContainsFunc(a.corners, func(seen []float64) bool { return slices.Equal(seen, degrees) }) {
			a.corners = append(a.corners, degrees)
		}
	}
}

// compiledRule is a rule with numbers for names.
type compiledRule struct {
	anyOf  [][]int // columns, sorted within each alternative
	term   int     // of the output
	weight float64
}

// step is a node of the tree in which rules without "or" share their leading conditions. The tree is laid out
// depth first, so a degree of 0 skips every rule below it in one jump.
type step struct {
	column, depth int
	next          int // the step after this one's subtree
	term          int // what a leaf concludes, or noTerm
	weight        float64
}

const noTerm = -1

// ruleBase turns degrees into the activation of each output term.
type ruleBase struct {
	axes    []axis
	axisOf  []int // by column
	rules   []compiledRule
	steps   []step
	loose   []compiledRule // rules with "or", which are not in the tree
	longest int            // the most conditions joined by "and"
	product bool           // "and" multiplies
	sum     bool           // rules with one conclusion add up; otherwise the strongest counts
}

func newRuleBase(spec Spec) ruleBase {
	b := ruleBase{product: spec.Conjunction == Product, sum: spec.Defuzzifier == WeightedAverage}
	columns := b.addAxes(spec)
	outputs := spec.Output.termNames()
	var plain []compiledRule
	for _, rule := range spec.Rules {
		compiled := compiledRule{term: slices.Index(outputs, rule.then.term), weight: rule.weight}
		for _, all := range rule.anyOf {
			clause := make([]int, len(all))
			for i, p := range all {
				clause[i] = columns[p]
			}
			slices.Sort(clause)
			compiled.anyOf = append(compiled.anyOf, clause)
			b.longest = max(b.longest, len(clause))
		}
		b.rules = append(b.rules, compiled)
		if len(compiled.anyOf) == 1 {
			plain = append(plain, compiled)
		} else {
			b.loose = append(b.loose, compiled)
		}
	}
	slices.SortStableFunc(plain, func(x, y compiledRule) int { return slices.Compare(x.anyOf[0], y.anyOf[0]) })
	b.addSteps(plain, 0)
	return b
}

// addAxes compiles the inputs, and returns the column of each proposition.
func (b *ruleBase) addAxes(spec Spec) map[proposition]int {
	used := map[proposition]bool{}
	for _, rule := range spec.Rules {
		for _, p := range slices.Concat(rule.anyOf...) {
			used[p] = true
		}
	}
	columns := map[proposition]int{}
	for i, input := range spec.Inputs {
		a := axis{min: input.Min, max: input.Max, first: len(b.axisOf)}
		add := func(p proposition, shape Shape) {
			columns[p] = len(b.axisOf)
			a.shapes, b.axisOf = append(a.shapes, shape), append(b.axisOf, i)
		}
		for _, term := range input.Terms {
			add(proposition{input.Name, term.Name, false}, term.Shape)
			if negation := (proposition{input.Name, term.Name, true}); used[negation] {
				add(negation, term.Shape.complement())
			}
		}
		a.tabulate()
		b.axes = append(b.axes, a)
	}
	return columns
}

// addSteps lays out sorted rules that agree on their first depth conditions.
func (b *ruleBase) addSteps(rules []compiledRule, depth int) {
	for len(rules) > 0 {
		at, clause, shared := len(b.steps), rules[0].anyOf[0], 1
		b.steps = append(b.steps, step{column: clause[depth], depth: depth, term: noTerm})
		if len(clause) == depth+1 {
			b.steps[at].term, b.steps[at].weight = rules[0].term, rules[0].weight
		} else {
			for shared < len(rules) && rules[shared].anyOf[0][depth] == clause[depth] {
				shared++
			}
			b.addSteps(rules[:shared], depth+1)
		}
		b.steps[at].next = len(b.steps)
		rules = rules[shared:]
	}
}

// fire fills activations, one for each output term. It uses path, of longest+1 numbers, for the running conjunction.
func (b *ruleBase) fire(degrees, path, activations []float64) {
	clear(activations)
	path[0] = 1
	steps := b.steps
	for i := 0; i < len(steps); {
		s := &steps[i]
		degree := degrees[s.column]
		if degree == 0 {
			i = s.next
			continue
		}
		i++
		if weight := b.and(path[s.depth], degree); s.term == noTerm {
			path[s.depth+1] = weight
		} else {
			activations[s.term] = b.gather(activations[s.term], weight*s.weight)
		}
	}
	for _, rule := range b.loose {
		activations[rule.term] = b.gather(activations[rule.term], b.weigh(rule, degrees))
	}
}

// weigh returns the weight of one rule.
func (b *ruleBase) weigh(rule compiledRule, degrees []float64) float64 {
	strongest := 0.0
	for _, clause := range rule.anyOf {
		weight := 1.0
		for _, column := range clause {
			weight = b.and(weight, degrees[column])
		}
		strongest = max(strongest, weight)
	}
	return strongest * rule.weight
}

func (b *ruleBase) and(x, y float64) float64 {
	if b.product {
		return x * y
	}
	return min(x, y)
}

func (b *ruleBase) gather(x, y float64) float64 {
	if b.sum {
		return x + y
	}
	return max(x, y)
}

// linearIn reports whether, from one cut of the input to the next, every activation is a linear function of it.
func (b *ruleBase) linearIn(input int) bool {
	if !b.product || !b.sum || !b.axes[input].straight {
		return false
	}
	for _, rule := range b.rules {
		if uses := b.uses(rule, input); uses > 1 || uses == 1 && len(rule.anyOf) > 1 {
			return false
		}
	}
	return true
}

// uses counts the rule's conditions on an input.
func (b *ruleBase) uses(rule compiledRule, input int) int {
	count := 0
	for _, clause := range rule.anyOf {
		for _, column := range clause {
			if b.axisOf[column] == input {
				count++
			}
		}
	}
	return count
}

func known(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
