package signal

import (
	"slices"
	"strings"
	"time"

	"fuzzysleec/internal/norm/dressing"
	"fuzzysleec/internal/norm/phrase"
)

// A list of garments past these limits is malformed.
const (
	maxGarments    = 256
	maxLabelLength = 256
)

// Sample is what one message says of one signal.
type Sample struct {
	Signal Name
	// Stamp is when it was taken. When it is zero, the time of arrival stands in.
	Stamp time.Time
	// Kind says which field holds the value: Number for a Numeric, and for a Boolean as 0 or 1; Level for a Scale.
	Kind   Kind
	Number float64
	Level  string
	// Garments is all that is worn. The store copies it.
	Garments []dressing.Garment
	// Fault is set when the message holds no usable value.
	Fault Fault
	// Lasting marks a state that is told only when it changes. It counts at once, and never goes stale.
	Lasting bool
}

// SetBool gives a sample a Boolean value.
func (s *Sample) SetBool(yes bool) {
	s.Kind, s.Number = Boolean, 0
	if yes {
		s.Number = 1
	}
}

// State says whether a reading can be used, or why it counts as unknown.
type State string

// The states of a reading. All but OK mean unknown.
const (
	OK         State = "ok"
	Missing    State = "missing"
	Stale      State = "stale"
	Future     State = "future"
	NotFinite  State = "not_finite"
	Impossible State = "impossible"
	Malformed  State = "malformed"
	// Unclear is a sensor that works but cannot tell: a poor signal, or nobody in view.
	Unclear State = "unclear"
)

// Fault is why a reading counts as unknown. The zero value is no fault.
type Fault struct {
	State State
	// Why completes "the pulse reading ...".
	Why phrase.Phrase
}

// Absent is the fault of a signal that has no sample, or whose value a script has taken back.
func Absent() Fault { return Fault{Missing, phrase.New("is_missing")} }

// Undecodable is the fault of a message that cannot be decoded.
func Undecodable(cause error) Fault {
	return Fault{Malformed, phrase.New("is_malformed", "cause", cause)}
}

// value returns a sample as a number, with a level as its rank, and says what keeps it from fitting the signal, if
// anything.
func (s *Signal) value(sample *Sample) (Number, *Fault) {
	switch {
	case sample.Fault.State != "":
		return NoNumber, new(sample.Fault)
	case s.Kind == Scale:
		return s.rank(sample.Level)
	case s.Kind != sample.Kind:
		return NoNumber, &Fault{Malformed, phrase.New("is_of_another_kind", "kind", phrase.Name(s.Kind.String()))}
	case s.Kind == Garments:
		return NoNumber, checkGarments(sample.Garments)
	}
	x := sample.Number
	switch {
	case !Number(x).Known():
		return NoNumber, &Fault{NotFinite, phrase.New("is_no_number")}
	case x < s.Min || x > s.Max:
		why := phrase.New("is_impossible", "value", s.Quantity(x), "least", s.Min, "most", s.Max)
		return Number(x), &Fault{Impossible, why}
	}
	return Number(x), nil
}

func (s *Signal) rank(level string) (Number, *Fault) {
	level = strings.TrimSpace(level)
	rank := slices.Index(s.Levels, level)
	if rank < 0 {
		rank = slices.IndexFunc(s.Levels, func(known string) bool { return strings.EqualFold(known, level) })
	}
	if rank < 0 {
		return NoNumber, &Fault{Impossible, phrase.New("is_no_level", "levels", strings.Join(s.Levels, ", "))}
	}
	return Number(rank), nil
}

func checkGarments(garments []dressing.Garment) *Fault {
	if len(garments) > maxGarments {
		return &Fault{Malformed, phrase.New("has_too_many_garments", "count", len(garments), "limit", maxGarments)}
	}
	for _, g := range garments {
		switch {
		case len(g.Label) > maxLabelLength:
			return &Fault{Malformed, phrase.New("has_long_label", "limit", maxLabelLength)}
		case !Number(g.Confidence).Known():
			return &Fault{NotFinite, phrase.New("has_no_confidence", "label", g.Label)}
		case g.Confidence < 0 || g.Confidence > 1:
			return &Fault{Impossible, phrase.New("has_impossible_confidence", "label", g.Label, "value", g.Confidence)}
		}
	}
	return nil
}

// Called returns what people call the signal, for a phrase.
func (s *Signal) Called() any {
	if s.Label != "" {
		return phrase.Name(s.Label)
	}
	return phrase.Name(s.Name)
}

// Quantity returns a number with the signal's unit, for a phrase.
func (s *Signal) Quantity(x float64) phrase.List {
	return phrase.List{Separator: " ", Items: []any{x, phrase.Name(s.Unit)}}
}
