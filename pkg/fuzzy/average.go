package fuzzy

import "math"

// singletons holds the value of each output term, for the weighted average.
type singletons []float64

func newSingletons(output Variable) singletons {
	values := make(singletons, len(output.Terms))
	for i, term := range output.Terms {
		values[i], _ = singleton(term.Shape)
	}
	return values
}

func (s singletons) average(activations []float64) float64 {
	var moment, total float64
	for i, value := range s {
		moment += activations[i] * value
		total += activations[i]
	}
	return moment / total
}

// limit returns the most that sign × average can be with each activation between weak and strong.
// It is reached with the terms beyond some pivot at their strongest and the rest at their weakest.
func (s singletons) limit(sign float64, weak, strong []float64) float64 {
	most := math.Inf(-1)
	for _, pivot := range s {
		var moment, total float64
		for i, value := range s {
			activation := weak[i]
			if sign*value >= sign*pivot {
				activation = strong[i]
			}
			moment += activation * value
			total += activation
		}
		if total > 0 {
			most = max(most, sign*moment/total)
		}
	}
	return most
}
