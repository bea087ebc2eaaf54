package fuzzy

import (
	"math"
	"math/bits"
	"slices"
)

// fire is the second stage of inference. It weighs the rules on the frame's degrees, and returns the part of the frame
// that holds the activation of each output term.
func (m *Model) fire(frame []float64) []float64 {
	b := &m.base
	activations := frame[len(b.axisOf):m.frameSize()]
	clear(activations)
	for i := range b.blocks {
		block := &b.blocks[i]
		for mask := block.candidates(frame); mask != 0; mask &= mask - 1 {
			rule := &block.rules[bits.TrailingZeros64(mask)]
			weight := b.weigh(rule, frame)
			if b.sum {
				activations[rule.term] += weight
			} else {
				activations[rule.term] = max(activations[rule.term], weight)
			}
		}
	}
	return activations
}

// weigh returns the weight of one rule.
func (b *ruleBase) weigh(rule *compiledRule, degrees []float64) float64 {
	strongest := 0.0
	for _, clause := range rule.anyOf {
		weight := 1.0
		for _, column := range clause {
			if b.product {
				weight *= degrees[column]
			} else {
				weight = min(weight, degrees[column])
			}
		}
		if weight > strongest {
			strongest = weight
		}
	}
	return strongest * rule.weight
}

// compiledRule is a rule with numbers for names.
type compiledRule struct {
	anyOf  [][]int // columns, sorted within each alternative
	term   int     // of the output
	weight float64
}

// blockSize is the number of bits in a mask of rules.
const blockSize = 64

// block is a run of rules, with masks that rule out at once all those that have a condition of degree 0.
type block struct {
	rules []compiledRule
	needs []uint64 // by column: the rules that cannot fire without it
}

func newBlock(rules []compiledRule, columns int) block {
	b := block{rules: rules, needs: make([]uint64, columns)}
	for i, rule := range rules {
		if len(rule.anyOf) == 1 {
			for _, column := range rule.anyOf[0] {
				b.needs[column] |= 1 << i
			}
		}
	}
	return b
}

// candidates returns a mask of the rules that may fire.
func (b *block) candidates(degrees []float64) uint64 {
	var ruledOut uint64
	degrees = degrees[:len(b.needs)]
	for column, needs := range b.needs {
		ruledOut |= needs & onesIfZero(degrees[column])
	}
	return uint64(math.MaxUint64) >> (blockSize - len(b.rules)) &^ ruledOut
}

// onesIfZero returns all ones for a degree of 0, and none for a greater one. It has no branch to mispredict.
func onesIfZero(degree float64) uint64 { return uint64(int64(math.Float64bits(degree)-1) >> 63) }

// ruleBase turns degrees into the activation of each output term.
type ruleBase struct {
	axes    []axis
	axisOf  []int // by column
	rules   []compiledRule
	blocks  []block
	longest int  // the most conditions joined by "and"
	product bool // "and" multiplies
	sum     bool // rules with one conclusion add up; otherwise the strongest counts
}

func newRuleBase(spec Spec) ruleBase {
	b := ruleBase{product: spec.Conjunction == Product, sum: spec.Defuzzifier == WeightedAverage}
	columns := b.addAxes(spec)
	outputs := spec.Output.termNames()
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
	}
	for i := range b.axes {
		b.axes[i].linear = b.linearIn(i)
	}
	for rules := range slices.Chunk(b.rules, blockSize) {
		b.blocks = append(b.blocks, newBlock(rules, len(b.axisOf)))
	}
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
		a := axis{min: input.Min, max: input.Max, unclamped: input.Unclamped, first: len(b.axisOf)}
		add := func(p proposition, shape *shape) {
			columns[p] = len(b.axisOf)
			a.shapes, b.axisOf = append(a.shapes, shape), append(b.axisOf, i)
		}
		for _, term := range input.Terms {
			add(proposition{input.Name, term.Name, false}, term.Shape.definition())
			negation := proposition{input.Name, term.Name, true}
			if used[negation] {
				add(negation, term.Shape.definition().complement())
			}
		}
		a.tabulate()
		b.axes = append(b.axes, a)
	}
	return columns
}

// linearIn reports whether, from one cut of the input to the next, every activation is a linear function of it.
func (b *ruleBase) linearIn(input int) bool {
	if !b.product || !b.sum || !b.axes[input].straight {
		return false
	}
	for _, rule := range b.rules {
		uses := b.uses(rule, input)
		if uses > 1 || uses == 1 && len(rule.anyOf) > 1 {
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
