package curtain

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"

	"fuzzysleec/internal/profile"
	"fuzzysleec/internal/speech"
	"fuzzysleec/internal/suggest"
	"fuzzysleec/pkg/sleec"
)

// The names by which a rule file speaks of the curtains.
const (
	eventRequest       = "OpenRequest"
	eventOpen          = "OpenCurtains"
	eventRefuse        = "Refuse"
	eventAlert         = "AlertCarer"
	eventMissingVitals = "ReportMissingVitals"

	wordDressed    = "dressed"
	wordDistressed = "highlyDistressed"
)

// FuzzyWords returns the vague words that every profile gives a meaning to.
func FuzzyWords() []string { return []string{wordDressed, wordDistressed} }

// Rules is a rule file that the gate can follow.
type Rules struct {
	hash string
	// verdicts is what the file says for each answer to "dressed?" and "highly distressed?".
	verdicts [3][3]verdict
}

// verdict is what the rules say about one request to open.
type verdict struct {
	action Action
	rule   string
	alerts []AlertKind
	// forPrivacy marks a refusal that a dressed resident would not have had.
	forPrivacy bool
}

// LoadRules reads a rule file, and checks that it speaks only of what the gate can sense and do.
func LoadRules(filename, source string) (*Rules, error) {
	program, err := sleec.Load(filename, source, sleec.Options{FuzzyWords: FuzzyWords()})
	if err != nil {
		return nil, err
	}
	if err := checkVocabulary(filename, program); err != nil {
		return nil, err
	}
	sum := sha256.Sum256([]byte(program.String()))
	r := &Rules{hash: hex.EncodeToString(sum[:])}
	for _, dressed := range []Answer{Yes, No, Unknown} {
		for _, distressed := range []Answer{Yes, No, Unknown} {
			outcomes, err := program.Decide(eventRequest, measures(program, dressed, distressed))
			if err != nil {
				return nil, fmt.Errorf("%s: %w", filename, err)
			}
			v := readOutcomes(outcomes)
			v.forPrivacy = v.action == Refuse && r.verdicts[Yes][distressed].action == Open
			r.verdicts[dressed][distressed] = v
		}
	}
	return r, nil
}

func checkVocabulary(filename string, program *sleec.Program) error {
	var faults []error
	if !program.Responds(eventRequest) {
		faults = append(faults, fmt.Errorf("%s:1: no rule answers a request to open the curtains; add one that starts on %s", filename, eventRequest))
	}
	actions := []string{eventOpen, eventRefuse, eventAlert, eventMissingVitals}
	for _, name := range program.Actions() {
		if !slices.Contains(actions, name) {
			faults = append(faults, fmt.Errorf("%s: the robot has no action %s; %s", filename, name, suggest.Fix(name, actions)))
		}
	}
	for _, m := range program.Measures() {
		if !slices.Contains(FuzzyWords(), m.Name) {
			faults = append(faults, fmt.Errorf("%s:%d: the robot cannot measure %s; %s", filename, m.Position.Line, m.Name, suggest.Fix(m.Name, FuzzyWords())))
		}
	}
	return errors.Join(faults...)
}

func measures(program *sleec.Program, dressed, distressed Answer) map[string]sleec.Value {
	answers, values := map[string]Answer{wordDressed: dressed, wordDistressed: distressed}, map[string]sleec.Value{}
	for _, m := range program.Measures() {
		if a := answers[m.Name]; a != Unknown {
			values[m.Name] = sleec.Bool(a == Yes)
		}
	}
	return values
}

// readOutcomes opens only if some rule says so and none refuses.
func readOutcomes(outcomes []sleec.Outcome) verdict {
	v := verdict{action: Refuse, rule: "no branch opens"}
	for _, o := range outcomes {
		if slices.Contains(o.Actions, eventRefuse) {
			v.action, v.rule = Refuse, o.Rule+": "+o.Branch
			break
		}
		if v.action != Open && slices.Contains(o.Actions, eventOpen) {
			v.action, v.rule = Open, o.Rule+": "+o.Branch
		}
	}
	issued := func(event string) bool {
		return slices.ContainsFunc(outcomes, func(o sleec.Outcome) bool { return slices.Contains(o.Actions, event) })
	}
	if issued(eventAlert) {
		v.alerts = append(v.alerts, AlertDistress)
	}
	if issued(eventMissingVitals) {
		v.alerts = append(v.alerts, AlertVitalsMissing)
	}
	return v
}

// Norm is all that gives a request its answer: the rules, the meaning of their words, and the language.
// It is immutable.
type Norm struct {
	rules    *Rules
	profile  *profile.Profile
	language *speech.Language
}

// NewNorm joins the three.
func NewNorm(rules *Rules, prof *profile.Profile, language *speech.Language) *Norm {
	return &Norm{rules, prof, language}
}

// RulesHash identifies the compiled rules, whatever their comments and layout.
func (n *Norm) RulesHash() string { return n.rules.hash }

// Profile returns the resident's profile.
func (n *Norm) Profile() *profile.Profile { return n.profile }

func (n *Norm) judge(dressed, distressed Answer) verdict {
	return n.rules.verdicts[dressed][distressed]
}
