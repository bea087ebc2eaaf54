// Package sheet says what a profile will do, for a nurse to check before it goes live.
package sheet

import (
	"fmt"
	"math"
	"strings"

	"fuzzysleec/internal/norm/dressing"
	"fuzzysleec/internal/norm/profile"
)

// The sentences that the terminal and the page share.
const (
	CalmNote = "Each range holds while the other vital signs are normal. Outside it, the resident counts as highly " +
		"distressed. Under the built-in rules, a request to open is then obeyed, dressed or not, and alerts the " +
		"carer. Two readings that are each near an edge can add up to high distress. A missing reading is never calm."
	ScoreNote = "The best garment of each category counts, and the categories add up."
	Caution   = "These bands are not clinically validated, and the robot is not a patient monitor."
)

// Sheet is what a profile does. Its JSON form is that of "sleec profile --json".
type Sheet struct {
	Profile string             `json:"profile"`
	Hash    string             `json:"profile_hash"`
	Age     *float64           `json:"age"`
	Room    string             `json:"room"`
	Usual   map[string]float64 `json:"usual"`
	// Calm and DefaultCalm have an entry for each input of distress but age. It is nil if no value is calm.
	Calm        map[string]*Range    `json:"calm"`
	DefaultCalm map[string]*Range    `json:"default_calm"`
	Threshold   float64              `json:"dressing_threshold"`
	Categories  []profile.Category   `json:"categories"`
	Outfits     []Outfit             `json:"outfits"`
	Differences []profile.Difference `json:"differences"`
	Warnings    []string             `json:"warnings"`

	Vitals []Vital `json:"-"`
}

// Range is the lowest and highest calm value.
type Range [2]float64

// Vital is one input of distress.
type Vital struct {
	profile.Input
	Calm, Default *Range
	// Usual is 0 if the profile gives none.
	Usual float64
}

// Outfit is an example of what the resident might wear, with what the profile makes of it.
type Outfit struct {
	Wearing []string `json:"wearing"`
	Score   float64  `json:"score"`
	// Dressed is "yes", "no" or "unknown".
	Dressed string `json:"dressed"`
}

var outfits = [][]string{
	{"shirt", "trousers"}, {"dress"}, {"nightgown"}, {"pyjamas"}, {"dressing gown"}, {"hospital gown"},
	{"vest", "trousers"}, {"shirt", "underpants"}, {"bra", "knickers"}, {"swimsuit"}, {"towel"}, {"duvet"},
}

// New compares a profile with the default one, for a resident of the given age, or of any age if that is NaN.
func New(p, standard *profile.Profile, age float64) *Sheet {
	s := &Sheet{
		Profile: p.Name, Hash: p.Hash, Room: p.Room, Usual: p.Usual, Categories: p.Categories,
		Calm: map[string]*Range{}, DefaultCalm: map[string]*Range{}, Threshold: p.Wardrobe.Assess(nil, 0).Threshold,
		Differences: p.Differences(standard), Warnings: []string{},
	}
	if !math.IsNaN(age) {
		s.Age = &age
	}
	for _, in := range p.Distress.Inputs {
		if in.Name == profile.Systolic {
			in.Label = "systolic " + in.Label
		}
		if in.Name != profile.Age {
			s.Calm[in.Name], s.DefaultCalm[in.Name] = calm(p, in.Name, age), calm(standard, in.Name, age)
			s.Vitals = append(s.Vitals, Vital{in, s.Calm[in.Name], s.DefaultCalm[in.Name], p.Usual[in.Name]})
		}
	}
	for _, wearing := range outfits {
		s.Outfits = append(s.Outfits, tryOn(p.Wardrobe, wearing))
	}
	for _, wrong := range p.WrongWays() {
		s.Warnings = append(s.Warnings, wrong.Message)
	}
	return s
}

func calm(p *profile.Profile, input string, age float64) *Range {
	low, high := p.Distress.Calm(input, age)
	if math.IsNaN(low) {
		return nil
	}
	return &Range{low, high}
}

func tryOn(wardrobe *dressing.Wardrobe, wearing []string) Outfit {
	var seen []dressing.Garment
	for _, label := range wearing {
		seen = append(seen, dressing.Garment{Label: label, Confidence: 1})
	}
	a := wardrobe.Assess(seen, 0)
	switch {
	case a.Dressed:
		return Outfit{wearing, a.Score, "yes"}
	case a.Covered:
		return Outfit{wearing, a.Score, "unknown"}
	default:
		return Outfit{wearing, a.Score, "no"}
	}
}

// Who says whom the ranges are for.
func (s *Sheet) Who() string {
	if s.Age == nil {
		return "with ranges that are calm at every age"
	}
	return fmt.Sprintf("at age %v", *s.Age)
}

// Wearing lists the outfits with one verdict.
func (s *Sheet) Wearing(dressed string) string {
	var found []string
	for _, o := range s.Outfits {
		if o.Dressed == dressed {
			found = append(found, strings.Join(o.Wearing, " and "))
		}
	}
	if found == nil {
		return "none of the examples"
	}
	return strings.Join(found, "; ")
}

// Words says a range as an instrument would show it, rounded inwards so that both ends are calm.
func (v Vital) Words(r *Range) string {
	if r == nil {
		return "no reading"
	}
	scale := 1.0
	for scale < 100 && (r[1]-r[0])*scale < 20 || v.Name == profile.Temperature && scale < 10 {
		scale *= 10
	}
	low, high := math.Ceil(r[0]*scale-1e-9)/scale, math.Floor(r[1]*scale+1e-9)/scale
	switch {
	case r[0] == v.Min && r[1] == v.Max:
		return "any reading"
	case r[0] == v.Min:
		return v.Amount(high) + " or less"
	case r[1] == v.Max:
		return v.Amount(low) + " or more"
	default:
		return fmt.Sprintf("%v to %s", low, v.Amount(high))
	}
}

// Amount gives a value with its unit.
func (v Vital) Amount(x float64) string { return strings.TrimSpace(fmt.Sprint(x, " ", v.Unit)) }
