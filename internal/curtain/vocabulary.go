package curtain

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"text/scanner"

	"github.com/agnivade/levenshtein"

	"fuzzysleec/pkg/sleec"
)

// The names by which a rule file speaks of the curtains.
const (
	eventOpenRequest   = "OpenRequest"
	eventCloseRequest  = "CloseRequest"
	eventOpen          = "OpenCurtains"
	eventClose         = "CloseCurtains"
	eventRefuse        = "Refuse"
	eventAlert         = "AlertCarer"
	eventMissingVitals = "ReportMissingVitals"

	wordDressed    = "dressed"
	wordDistressed = "highlyDistressed"
)

var (
	ownEvents = []string{eventOpenRequest, eventCloseRequest, eventOpen, eventClose, eventRefuse, eventAlert, eventMissingVitals}
	ownWords  = []string{wordDressed, wordDistressed}
	// vitalNames are the inputs of the distress model, in its order. Any fuzzy measure may use them.
	vitalNames = []string{"age", "systolic", "heart_rate", "temperature"}
)

// OwnEvent reports whether the gate itself hears or does the event.
func OwnEvent(name string) bool { return slices.Contains(ownEvents, name) }

func checkVocabulary(filename, source string, program *sleec.Program) error {
	var faults []error
	if !slices.Contains(program.Triggers(), eventOpenRequest) {
		faults = append(faults, fmt.Errorf("%s:1: no rule answers a request to open the curtains; add one that starts on %s", filename, eventOpenRequest))
	}
	for _, name := range program.Events() {
		if meant := slipOf(name, ownEvents); meant != "" {
			faults = append(faults, fmt.Errorf("%s:%d: the robot has no event %s; did you mean %q?", filename, firstLine(source, name), name, meant))
		}
	}
	for _, m := range program.Measures() {
		if meant := slipOf(m.Name, ownWords); meant != "" {
			faults = append(faults, fmt.Errorf("%s: the robot cannot measure %s; did you mean %q?", m.Position, m.Name, meant))
		}
		if slices.Contains(ownWords, m.Name) && m.Type != sleec.Boolean {
			faults = append(faults, fmt.Errorf("%s: %s is true or false; declare it as boolean", m.Position, m.Name))
		}
	}
	return errors.Join(faults...)
}

// slipOf returns the gate's own name that is one letter or its case away. Taken as a further name, it would silently do nothing.
func slipOf(name string, own []string) string {
	for _, meant := range own {
		if name != meant && levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(meant)) <= 1 {
			return meant
		}
	}
	return ""
}

// tokens yields each token of a rule file that is outside its comments, with its line.
func tokens(source string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		s := new(scanner.Scanner).Init(strings.NewReader(source))
		s.Mode = scanner.ScanIdents | scanner.ScanComments | scanner.SkipComments
		s.Error = func(*scanner.Scanner, string) {} // The file has loaded, so it has none that matters.
		for s.Scan() != scanner.EOF {
			if !yield(s.TokenText(), s.Line) {
				return
			}
		}
	}
}

// firstLine returns the line on which a rule file first uses a name.
func firstLine(source, name string) int {
	for token, line := range tokens(source) {
		if token == name {
			return line
		}
	}
	return 1
}

// refusingRules finds, in the compiled text, each rule that can refuse or can forbid opening.
func refusingRules(compiled string) map[string]bool {
	found := map[string]bool{}
	var rule, previous string
	for token := range tokens(compiled) {
		switch {
		case previous == "RULE":
			rule = token
		case token == eventRefuse, token == eventOpen && previous == "NOT":
			found[rule] = true
		}
		previous = token
	}
	return found
}
