package curtain

import (
	"time"

	"fuzzysleec/pkg/sleec"
)

// Outputs is what one message or one moment calls for.
type Outputs struct {
	Decisions []*Decision
	Steps     []Step
	Alerts    []Alert
}

// Step is something that a further rule did. Its JSON keys are a released interface.
type Step struct {
	Time time.Time `json:"time"`
	Rule string    `json:"rule"`
	// Kind is issued, met, missed, forbidden, violated, clash, undecided, overflow or cycle.
	Kind  string `json:"kind"`
	Event string `json:"event"`
	// Text explains the step in a sentence.
	Text string `json:"text"`
}

// Issued reports whether the step calls for its event.
func (s *Step) Issued() bool { return s.Kind == sleec.Issued.String() }
