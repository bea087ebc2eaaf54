// Package curtain is the case study: a service that decides requests about the curtains by a SLEEC rule over vague
// words. To follow a request from transcript to command, read request.go and then verdict.go.
package curtain

import (
	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/norm"
	"fuzzysleec/internal/signal"
)

// The actions of a decision. None is for speech that is no request.
const (
	None   engine.Action = "none"
	Refuse engine.Action = "refuse"
	Open   engine.Action = "open"
	Close  engine.Action = "close"
)

// AlertStuck is the alert for curtains that did not move as they were told.
const AlertStuck engine.AlertKind = "curtains_stuck"

// Load reads a norm, and checks that the robot can follow its rules.
func Load(source norm.Source) (*norm.Norm, error) {
	n, err := norm.Load(source)
	if err != nil {
		return nil, err
	}
	if err := checkVocabulary(n); err != nil {
		return nil, err
	}
	return n, nil
}

// NewEngine returns the engine that a robot runs. It serves the curtains if the norm has a rule for them.
func NewEngine(n *norm.Norm, config engine.Config) *engine.Engine {
	if !Served(n) {
		return engine.New(n, config, nil)
	}
	return engine.New(n, config, &service{reported: map[signal.Name]int{}})
}

// service is the curtains' engine.Service.
type service struct {
	// unanswered counts the requests to open that have been taken, and not yet decided.
	unanswered int
	// withdrawing is set while a request to close ends the requests to open that still wait.
	withdrawing bool
	// reported holds the missing signals that the carer knows of, each with its count of usable samples at the time.
	reported map[signal.Name]int
}
