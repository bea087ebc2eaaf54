package params

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"time"

	"fuzzysleec/internal/bus"
	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/suggest"
)

// Set gives one parameter its value.
func (s *Settings) Set(name, value string) error {
	setters := s.setters()
	set, ok := setters[name]
	if !ok {
		return fmt.Errorf("unknown parameter %q; %s", name, suggest.Fix(name, slices.Sorted(maps.Keys(setters))))
	}
	if err := set(value); err != nil {
		return fmt.Errorf("parameter %s: %w", name, err)
	}
	return nil
}

type setter func(value string) error

func (s *Settings) setters() map[string]setter {
	m := map[string]setter{
		"age":                     number(0, curtain.MaxAge, func(x float64) { s.Age = x }),
		"profile":                 text(&s.Profile),
		"rules":                   text(&s.Rules),
		"language":                text(&s.Language),
		"clothing.min_confidence": number(0, 1, func(x float64) { s.MinConfidence = x }),
		"transcript.reliability":  reliability(&s.Transcript.Reliability),
	}
	for in := range curtain.Input(curtain.Inputs) {
		m[in.String()+".reliability"] = reliability(&s.Sensors[in].Reliability)
		m[in.String()+".max_age"] = number(0.001, 604800, func(x float64) { s.MaxAge[in] = time.Duration(x * float64(time.Second)) })
	}
	return m
}

func text(to *string) setter {
	return func(value string) error {
		*to = value
		return nil
	}
}

func number(low, high float64, store func(float64)) setter {
	return func(value string) error {
		if x, err := strconv.ParseFloat(value, 64); err == nil && x >= low && x <= high {
			store(x)
			return nil
		}
		return fmt.Errorf("%q is not valid; give a number from %g to %g", value, low, high)
	}
}

func reliability(to *bus.Reliability) setter {
	names := []string{bus.Reliable: "reliable", bus.BestEffort: "best_effort"}
	return func(value string) error {
		i := slices.Index(names, value)
		if i < 0 {
			return fmt.Errorf("%q is not valid; %s", value, suggest.Fix(value, names))
		}
		*to = bus.Reliability(i)
		return nil
	}
}
