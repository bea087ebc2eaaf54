package engine

import (
	"slices"
	"time"

	"fuzzysleec/internal/norm"
	"fuzzysleec/internal/norm/dressing"
	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/internal/signal"
	"fuzzysleec/pkg/sleec"
)

// This file turns the evidence of an instant into the clauses that reasons and alerts are made of.

// Clauses says how some measures of the rules stand, and what that rests on.
func (t *Turn) Clauses(measures []string) phrase.List {
	list := phrase.List{Separator: "; "}
	for _, name := range measures {
		if m := t.Norm().Measure(name); m != nil {
			list.Items = append(list.Items, t.clause(m))
		}
	}
	return list
}

func (t *Turn) clause(m *norm.Measure) phrase.Phrase {
	name, value := phrase.Name(m.Name), t.Evidence().values[m.Index]
	_, assumed := t.engine.assumed[m.Name]
	switch {
	case assumed:
		return phrase.New("measure_is", "measure", name, "value", valueWord(value))
	case m.Basis == norm.Dressing:
		return t.DressingClause()
	case m.Word == t.Norm().Distress.Word:
		return t.DistressClause()
	case m.Basis == norm.Fuzzy:
		readings := phrase.List{Separator: ", "}
		for _, read := range m.Signals {
			readings.Items = append(readings.Items, t.readingClause(read))
		}
		return phrase.New("measure_rests_on", "measure", name, "value", valueWord(value), "readings", readings)
	case m.Type == sleec.Numeric || value == sleec.Value{}:
		return t.readingClause(m.Signals[0])
	default:
		return phrase.New("measure_is", "measure", name, "value", valueWord(value))
	}
}

func valueWord(v sleec.Value) phrase.Name { return phrase.Name(v.String()) }

// oldReading is the age from which a reading is given with its age.
const oldReading = time.Minute

// readingClause gives a numeric signal's value, or why any signal is unknown.
func (t *Turn) readingClause(name signal.Name) phrase.Phrase {
	s, r := t.engine.store.Signal(name), t.Evidence().Reading(name)
	switch {
	case r.State == signal.OK && r.Age >= signal.Number(oldReading.Seconds()):
		value, age := s.Quantity(float64(r.Value)), time.Duration(float64(r.Age)*float64(time.Second))
		return phrase.New("reading_was", "signal", s.Called(), "value", value, "time", age)
	case r.State == signal.OK:
		return phrase.New("reading_is", "signal", s.Called(), "value", s.Quantity(float64(r.Value)))
	case s.Setting:
		return phrase.New("setting_unknown", "signal", s.Called(), "why", r.Why)
	default:
		return phrase.New("reading_unknown", "signal", s.Called(), "why", r.Why)
	}
}

// DressingClause says whether the resident is dressed, and in what.
func (t *Turn) DressingClause() phrase.Phrase {
	_, assumed := t.engine.assumed[norm.Dressed]
	dressed, worn := t.Evidence().Dressed, t.garments(dressing.Counted)
	switch {
	case assumed:
		return t.clause(t.Norm().Measure(norm.Dressed))
	case dressed == Yes:
		return phrase.New("dressed", "garments", worn)
	case dressed == Unknown && t.Evidence().Reading(signal.Clothing).State == signal.OK:
		return phrase.New("unseen", "why", phrase.New("under_bedding"))
	case dressed == Unknown:
		return phrase.New("unseen", "why", t.readingClause(signal.Clothing))
	}
	notes := phrase.List{Separator: "; ", Items: []any{phrase.New("nothing_on")}}
	if len(worn.Items) > 0 {
		notes.Items[0] = phrase.New("only_garments", "garments", worn)
	}
	strange, faint := t.garments(dressing.Unknown), t.garments(dressing.LowConfidence)
	if len(strange.Items) > 0 {
		notes.Items = append(notes.Items, phrase.New("strange_garments", "garments", strange))
	}
	if len(faint.Items) > 0 {
		notes.Items = append(notes.Items, phrase.New("faint_garments", "garments", faint))
	}
	return phrase.New("undressed", "notes", notes)
}

// mostGarments is how many garments a clause lists. The evidence has them all.
const mostGarments = 5

func (t *Turn) garments(status dressing.Status) phrase.List {
	list := phrase.List{Separator: ", "}
	for _, item := range t.Evidence().Garments {
		if item.Status != status {
			continue
		}
		if len(list.Items) == mostGarments {
			list.Items = append(list.Items, phrase.New("and_more"))
			break
		}
		list.Items = append(list.Items, t.garment(item.Label))
	}
	return list
}

func (t *Turn) garment(label string) phrase.Garment {
	return phrase.Garment{Name: t.Norm().Profile.Wardrobe.Name(label), Label: label}
}

// PassedOver names the odd samples that a decision did not count. It says nothing if there were none.
func (t *Turn) PassedOver(d *Decision) phrase.Phrase {
	list := phrase.List{Separator: "; "}
	for _, r := range d.Readings {
		for _, odd := range r.PassedOver {
			list.Items = append(list.Items, t.oddClause(t.engine.store.Signal(r.Signal), odd))
		}
	}
	if len(list.Items) == 0 {
		return phrase.Phrase{}
	}
	return phrase.New("passed_over", "readings", list)
}

func (t *Turn) oddClause(s *signal.Signal, odd signal.PassedOver) phrase.Phrase {
	switch {
	case odd.State != signal.OK:
		return phrase.New("odd_fault", "signal", s.Called())
	case s.Kind == signal.Numeric:
		return phrase.New("reading_is", "signal", s.Called(), "value", s.Quantity(float64(odd.Value)))
	case len(odd.Garments) == 0:
		return phrase.New("odd_reading", "signal", s.Called())
	}
	worn := phrase.List{Separator: ", "}
	for _, label := range odd.Garments[:min(len(odd.Garments), mostGarments)] {
		worn.Items = append(worn.Items, t.garment(label))
	}
	return phrase.New("odd_frame", "garments", worn)
}

// DistressClause says whether the resident is highly distressed, and by which vital signs.
func (t *Turn) DistressClause() phrase.Phrase {
	if _, assumed := t.engine.assumed[norm.HighlyDistressed]; assumed {
		return t.clause(t.Norm().Measure(norm.HighlyDistressed))
	}
	known, missing := phrase.List{Separator: ", "}, phrase.List{Separator: "; "}
	for _, r := range t.Vitals() {
		if r.State == signal.OK {
			known.Items = append(known.Items, t.readingClause(r.Signal))
		} else {
			missing.Items = append(missing.Items, t.readingClause(r.Signal))
		}
	}
	switch t.Evidence().HighlyDistressed {
	case Yes:
		return phrase.New("distressed", "readings", known)
	case No:
		return phrase.New("not_distressed", "readings", known)
	}
	if len(missing.Items) == 0 { // Beside a missing vital sign, knowing the age may settle nothing.
		missing.Items = append(missing.Items, t.readingClause(signal.Age))
	}
	return phrase.New("distress_unknown", "why", missing)
}

// Vitals returns the readings that distress rests on, but for the age.
func (t *Turn) Vitals() []signal.Reading {
	vitals := make([]signal.Reading, 0, len(t.Norm().Distress.Signals))
	for _, r := range t.Evidence().Readings {
		if r.Signal != signal.Age && slices.Contains(t.Norm().Distress.Signals, r.Signal) {
			vitals = append(vitals, r)
		}
	}
	return vitals
}
