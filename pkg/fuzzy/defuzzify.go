package fuzzy

import (
	"math"
	"slices"
)

// defuzzify is the last stage of inference. It turns the activations of the output's terms into one number:
// their centroid, or the weighted average Σ wᵢzᵢ / Σ wᵢ.
func (m *Model) defuzzify(activations []float64) float64 {
	if m.outline != nil {
		return m.confine(m.outline.centroid(activations))
	}
	var moment, total float64
	for i, value := range m.constants {
		moment += activations[i] * value
		total += activations[i]
	}
	return m.confine(moment / total)
}

// confine keeps rounding from carrying an output past what the terms allow.
func (m *Model) confine(output float64) float64 {
	if output > m.lowest && output < m.highest { // Quicker than min and max, which must mind NaN and -0.
		return output
	}
	return min(max(output, m.lowest), m.highest)
}

// prepareOutput compiles the output's terms.
func (m *Model) prepareOutput() {
	output := m.spec.Output
	m.lowest, m.highest = output.Min, output.Max
	if m.spec.Defuzzifier == Centroid {
		m.outline = newOutline(output, m.spec.Implication)
		return
	}
	for _, term := range output.Terms {
		s := term.Shape.definition()
		constant, _ := s.singleton()
		if len(s.coefficients) > len(m.spec.Inputs) {
			constant = s.coefficients[len(m.spec.Inputs)]
		}
		m.constants = append(m.constants, constant)
	}
	m.hasLinear = m.spec.hasLinear()
	if !m.hasLinear {
		m.lowest, m.highest = slices.Min(m.constants), slices.Max(m.constants)
	} else if output.Unclamped {
		m.lowest, m.highest = math.Inf(-1), math.Inf(1)
	}
}
