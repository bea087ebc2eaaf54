package profile

import (
	"maps"
	"math"
	"slices"

	"fuzzysleec/internal/text"
	"fuzzysleec/pkg/fuzzy"
)

// wordDraft holds one fuzzy word while files override it. It knows nothing of what the word means.
type wordDraft struct {
	output       string
	min, max     float64 // of the output
	isDistress   bool    // no file may change the range of the output, or of a vital
	thresholds   []threshold
	conjunction  fuzzy.Conjunction
	defuzzifier  fuzzy.Defuzzifier
	inputs       []*inputDraft
	values       terms // the output for the weighted average
	sets         terms // the output for the centroid
	rules        []rule
	levels       []string
	sensors      map[string]*sensor // by name, for the whole profile
	ruleWith     map[string]int     // the first rule with each set of conditions
	ownRulesOnly bool               // the file has dropped the rules of its base

	// imported is the model of an FLL file, which stands in place of all the above but the thresholds.
	imported     *fuzzy.Model
	importedText string // for the hash
	fromFile     bool

	at text.Node
	// broken is set when a term or a rule could not be read. The holes that this leaves are not reported too.
	broken bool
}

type threshold struct {
	value float64
	at    text.Node
}

type term struct {
	fuzzy.Term         // Its Shape is nil if it could not be read.
	value      float64 // of an output term for the weighted average
	text       string  // for the hash
	at         text.Node
	words      string // for people
	added      bool   // no earlier file has it
}

type terms []term

var (
	opposites    = map[string]bool{"true": false, "false": true}
	conjunctions = map[string]fuzzy.Conjunction{"minimum": fuzzy.Minimum, "product": fuzzy.Product}
	defuzzifiers = map[string]fuzzy.Defuzzifier{"weighted_average": fuzzy.WeightedAverage, "centroid": fuzzy.Centroid}
)

func (d *draft) newWord(output string) *wordDraft {
	return &wordDraft{output: output, max: 1, sensors: d.sensors, ruleWith: map[string]int{}}
}

func (w *wordDraft) read(section text.Node) {
	w.readWith(section, text.Readers{"threshold": func(n text.Node) {
		x, ok := degree(n)
		if ok {
			w.thresholds = []threshold{{x, n}}
		}
	}})
}

// readWith reads the model's keys, and those that say what is made of its output.
func (w *wordDraft) readWith(section text.Node, readers text.Readers) {
	w.at = section
	model := text.Readers{
		"conjunction":   func(n text.Node) { text.Choose(n, conjunctions, &w.conjunction) },
		"defuzzifier":   func(n text.Node) { text.Choose(n, defuzzifiers, &w.defuzzifier) },
		"output":        w.readOutput,
		"rules":         func(n text.Node) { n.EachText(w.readRule) },
		"inherit_rules": func(n text.Node) { text.Choose(n, opposites, &w.ownRulesOnly) },
	}
	if file, ok := section.Child("fll"); ok {
		w.fromFile, w.imported = true, w.importModel(file)
		for key := range model {
			model[key] = belongsInFLL
		}
	}
	maps.Copy(readers, model)
	readers["fll"] = func(text.Node) {}
	readers["inputs"] = func(n text.Node) { n.Entries(w.readInput) }
	section.Fields(readers)
	if w.ownRulesOnly {
		w.rules = slices.DeleteFunc(w.rules, func(r rule) bool { return r.at.Source != section.Source })
	}
}

func (w *wordDraft) readOutput(section text.Node) {
	readers := text.Readers{
		"values": w.termsReader(&w.values, w.readValue),
		"sets":   w.termsReader(&w.sets, readShape),
	}
	if !w.isDistress {
		readers["range"] = w.rangeReader(&w.min, &w.max)
	}
	section.Fields(readers)
}

func (w *wordDraft) rangeReader(lo, hi *float64) func(text.Node) {
	return func(n text.Node) {
		ends, ok := n.Numbers("lowest", "highest")
		if ok && ends[0] < ends[1] && !math.IsInf(ends[1]-ends[0], 0) {
			*lo, *hi = ends[0], ends[1]
			return
		}
		if ok {
			n.Fault("runs from %v to %v; give two finite numbers, the lower first", ends[0], ends[1])
		}
		w.broken = true
	}
}

// termsReader merges terms by name. A term is replaced whole.
func (w *wordDraft) termsReader(into *terms, read func(text.Node) term) func(text.Node) {
	return func(section text.Node) {
		inherited := len(*into) > 0
		section.Entries(func(name string, n text.Node) {
			t := read(n)
			t.Name, t.at = name, n
			w.broken = w.broken || t.Shape == nil
			if i := into.index(name); i >= 0 {
				(*into)[i] = t
			} else {
				t.added = inherited
				*into = append(*into, t)
			}
		})
	}
}

func (ts terms) index(name string) int {
	return slices.IndexFunc(ts, func(t term) bool { return t.Name == name })
}
