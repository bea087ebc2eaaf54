package fuzzy

// Explanation is the evidence behind an output.
type Explanation struct {
	// Memberships holds every term of every known input, in the order of the spec.
	Memberships []Membership
	// Fired holds the rules with a weight above 0 that use only known inputs, in the order of the spec.
	Fired []Firing
}

// Membership says how well a term describes an input.
type Membership struct {
	Input, Term string
	Degree      float64
}

// Firing is a rule that contributed to an output.
type Firing struct {
	// Rule counts from 1.
	Rule   int
	Text   string
	Weight float64
}

// Explain returns the memberships and fired rules for inputs as [Model.Range] takes them.
// It is empty if the number of values is wrong.
func (m *Model) Explain(inputs []float64) Explanation {
	var e Explanation
	if len(inputs) != len(m.base.axes) {
		return e
	}
	var unknown []int
	for i, input := range m.spec.Inputs {
		if !known(inputs[i]) {
			unknown = append(unknown, i)
			continue
		}
		x := m.base.axes[i].admit(inputs[i])
		for _, term := range input.Terms {
			e.Memberships = append(e.Memberships, Membership{input.Name, term.Name, term.Shape.Degree(x)})
		}
	}
	degrees := make([]float64, len(m.base.axisOf))
	m.fuzzify(degrees, inputs)
	for i, rule := range m.base.rules {
		if weight := m.base.weigh(&rule, degrees); weight > 0 && !m.base.usesAny(rule, unknown) {
			e.Fired = append(e.Fired, Firing{i + 1, m.texts[i], weight})
		}
	}
	return e
}

func (b *ruleBase) usesAny(rule compiledRule, inputs []int) bool {
	for _, input := range inputs {
		if b.uses(rule, input) > 0 {
			return true
		}
	}
	return false
}
