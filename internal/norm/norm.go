// Package norm loads all that gives an event its answer: the rules, the profile that says what their vague words mean,
// and the language.
package norm

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"fuzzysleec/config"
	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/internal/norm/profile"
	"fuzzysleec/internal/norm/speech"
	"fuzzysleec/internal/signal"
	"fuzzysleec/internal/text/suggest"
	"fuzzysleec/internal/text/textfile"
	"fuzzysleec/pkg/sleec"
)

// watchful names the second of the built-in rule files.
const watchful = "watchful"

// shippedRules holds the file in config/ for each name of built-in rules.
var shippedRules = map[string]string{"": "curtains.sleec", watchful: "watchful.sleec"}

// BuiltInRules reports whether Source.Rules names built-in rules, and so no file.
func BuiltInRules(rules string) bool { return shippedRules[rules] != "" }

// Source says where a norm comes from, and how to read it.
type Source struct {
	// Rules is a file, "watchful", or "" for the paper's rule.
	Rules string
	// Profile is "resting", "paper" or a file.
	Profile string
	// Language is "en", "it" or a file.
	Language string
	// Nested is as in sleec.Options.
	Nested bool
	// OnlyFuzzy keeps the profile from backing a measure that the rules do not declare fuzzy.
	OnlyFuzzy bool
}

// DefaultSource returns the shipped norm's.
func DefaultSource() Source { return Source{Profile: "resting", Language: "en"} }

// Norm is a loaded norm. It is immutable.
type Norm struct {
	// RulesFile names the rules in messages.
	RulesFile string
	Program   *sleec.Program
	// RuleList says what each rule can do.
	RuleList []sleec.Rule
	// Rules is the text of the compiled rules. RulesHash identifies them, whatever their comments and layout.
	Rules, RulesHash string
	Profile          *profile.Profile
	Language         *speech.Language
	Book             *phrase.Book

	// Measures says what each measure of the rules rests on, in the order of their declarations.
	Measures []Measure
	// Distress is the profile's "highly distressed", whether or not the rules speak of it.
	Distress Measure
	// TypicalAges holds an age for each term of age in Distress. A fuzzy rule that uses the term weighs most there.
	TypicalAges []float64
	// Signals holds the built-in signals, and then those that the profile and the rules add.
	Signals signal.Table

	measures map[string]*Measure
	events   map[string]bool
}

// Load reads a norm. The error lists the faults of all its files at once.
func Load(s Source) (*Norm, error) {
	n := &Norm{RulesFile: cmp.Or(shippedRules[s.Rules], s.Rules)}
	var profileErr error
	n.Profile, profileErr = profile.Load(s.Profile)
	var rulesErr error
	n.Program, rulesErr = LoadRules(s.Rules, n.Profile, s.Nested)
	if err := errors.Join(profileErr, rulesErr, n.loadLanguage(s.Language)); err != nil {
		return nil, err
	}
	n.Rules, n.RuleList, n.events = n.Program.String(), n.Program.Rules(), map[string]bool{}
	sum := sha256.Sum256([]byte(n.Rules))
	n.RulesHash = hex.EncodeToString(sum[:])
	for _, event := range n.Program.Events() {
		n.events[event] = true
	}
	n.bindMeasures(s.OnlyFuzzy)
	return n, nil
}

// Declares reports whether the rules know of an event.
func (n *Norm) Declares(event string) bool { return n.events[event] }

// StartsOn reports whether an event sets off any rule. With "", it asks for a rule that starts on a condition.
func (n *Norm) StartsOn(event string) bool {
	return slices.ContainsFunc(n.RuleList, func(r sleec.Rule) bool { return r.Trigger == event })
}

// LoadRules reads a rule file. Its fuzzy words must be ones that the profile defines, and the profile's measures must
// fit its declarations. The profile may be nil.
func LoadRules(rules string, p *profile.Profile, nested bool) (*sleec.Program, error) {
	source, err := ReadRules(rules)
	if err != nil {
		return nil, err
	}
	options := sleec.Options{FuzzyWords: p.FuzzyWords(), Nested: nested}
	program, err := sleec.Load(cmp.Or(shippedRules[rules], rules), source, options)
	if err != nil {
		return nil, err
	}
	return program, p.Fits(program)
}

// ReadRules returns the text of the rules that Source.Rules names.
func ReadRules(rules string) (string, error) {
	if BuiltInRules(rules) {
		source, err := config.Files.ReadFile(shippedRules[rules])
		return string(source), err
	}
	source, err := textfile.Read(rules)
	meant := suggest.Nearest(strings.TrimSuffix(filepath.Base(rules), ".sleec"), []string{watchful})
	if errors.Is(err, fs.ErrNotExist) && meant != "" {
		return "", fmt.Errorf("%w, or write just %q for the built-in rules", err, meant)
	}
	return source, err
}

func (n *Norm) loadLanguage(language string) (err error) {
	n.Language, err = speech.Load(language)
	if err != nil {
		return err
	}
	n.Book, err = phrase.NewBook(n.Language)
	return err
}
