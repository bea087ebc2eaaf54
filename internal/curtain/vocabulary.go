package curtain

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/norm"
	"fuzzysleec/internal/text"
	"fuzzysleec/pkg/sleec"
)

// The events by which a rule file speaks of the curtains.
const (
	openRequest         = "OpenRequest"
	closeRequest        = "CloseRequest"
	openCurtains        = "OpenCurtains"
	closeCurtains       = "CloseCurtains"
	refuse              = "Refuse"
	reportMissingVitals = "ReportMissingVitals"
)

var (
	curtainEvents = []string{openRequest, closeRequest, openCurtains, closeCurtains, refuse, reportMissingVitals}
	ownEvents     = append([]string{engine.AlertCarer}, curtainEvents...)
	ownWords      = []string{norm.Dressed, norm.HighlyDistressed}
)

// OwnEvent reports whether the robot itself hears or does an event, so that no topic is bound to it.
func OwnEvent(name string) bool { return slices.Contains(ownEvents, name) }

// Served reports whether a norm answers requests about the curtains.
func Served(n *norm.Norm) bool { return n.StartsOn(openRequest) }

// Requests returns the events that the curtains' service answers, whether or not the rules declare them.
func Requests(n *norm.Norm) []string {
	if !Served(n) {
		return nil
	}
	return []string{openRequest, closeRequest}
}

// checkVocabulary finds slips in the robot's own names, and rules that speak of the curtains but answer no request.
func checkVocabulary(n *norm.Norm) error {
	var faults text.Faults
	var curtainName string
	for _, name := range n.Program.Events() {
		meant := meantBy(name, ownEvents)
		if meant != "" && meant != name {
			at, _ := n.Program.EventPosition(name)
			faults.Add(at.File, at.Line, "the robot has no event %s; did you mean %q?", name, meant)
		}
		if slices.Contains(curtainEvents, meant) {
			curtainName = name
		}
	}
	for _, m := range n.Measures {
		meant := meantBy(m.Name, ownWords)
		switch {
		case meant == "":
			continue
		case meant != m.Name:
			faults.Add(n.RulesFile, m.Position.Line, "the robot cannot measure %s; did you mean %q?", m.Name, meant)
		case m.Type != sleec.Boolean:
			faults.Add(n.RulesFile, m.Position.Line, "%s is true or false; declare it as boolean", m.Name)
		}
		curtainName = m.Name
	}
	if curtainName != "" && !Served(n) {
		faults.Add(n.RulesFile, 1, "the file speaks of %s, but no rule answers a request to open the curtains; "+
			"add one that starts on %s", curtainName, openRequest)
	}
	return faults.Err()
}

// meantBy returns the robot's own name that is at most one letter or its case away, or "". Taken as a name of the
// user's, such a slip would silently do nothing.
func meantBy(name string, own []string) string {
	for _, meant := range own {
		if levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(meant)) <= 1 {
			return meant
		}
	}
	return ""
}
