package phrase

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"fuzzysleec/config"
	"fuzzysleec/internal/norm/speech"
	"fuzzysleec/internal/text"
	"fuzzysleec/internal/text/suggest"
)

// The sections of a language file that a book holds.
const (
	replies   = "replies"
	sentences = "sentences"
	report    = "report"
	names     = "names"
	garments  = "garments"
)

var sections = []string{replies, sentences, report, names, garments}

// Book words phrases in one language. It is immutable.
type Book struct {
	texts map[string]map[string]string // By section, and then by key.
}

// English returns the shipped English, which stands in for whatever another language leaves out.
var English = sync.OnceValue(func() *Book {
	var file map[string]yaml.Node
	source, _ := config.Files.ReadFile("languages/en.yaml") // It is built in, and a test loads it.
	_ = yaml.Unmarshal(source, &file)
	b := &Book{texts: map[string]map[string]string{}}
	for _, section := range sections {
		texts, node := map[string]string{}, file[section]
		_ = node.Decode(&texts)
		b.texts[section] = texts
	}
	return b
})

// NewBook lays a language's words over the English. The error lists every key and placeholder that is not known.
func NewBook(language *speech.Language) (*Book, error) {
	b := &Book{texts: map[string]map[string]string{}}
	var faults text.Faults
	for _, section := range sections {
		english, given := English().texts[section], language.Texts(section)
		b.texts[section] = map[string]string{}
		maps.Copy(b.texts[section], english)
		for _, key := range slices.Sorted(maps.Keys(given)) {
			entry := given[key]
			b.texts[section][key] = entry.Value
			if section == names || section == garments {
				continue
			}
			fault := misfit(key, entry.Value, english)
			if fault != "" {
				faults.Add(entry.File, entry.Line, "%s.%s: %s", section, key, fault)
			}
		}
	}
	return b, faults.Err()
}

var placeholder = regexp.MustCompile(`\{[^{}]*\}?`)

// misfit says why a text cannot stand in for the English under the same key, or returns "".
func misfit(key, wording string, english map[string]string) string {
	model, known := english[key]
	if !known {
		return "the robot has nothing to say under this key; " + suggest.Fix(key, slices.Sorted(maps.Keys(english)))
	}
	valid := placeholder.FindAllString(model, -1)
	for _, used := range placeholder.FindAllString(wording, -1) {
		if len(valid) > 0 && !slices.Contains(valid, used) {
			return fmt.Sprintf("%s has no value here; use only %s", used, strings.Join(valid, ", "))
		}
	}
	return ""
}

// Report returns the texts of the report's page, by key.
func (b *Book) Report() map[string]string { return maps.Clone(b.texts[report]) }

// wording returns the text of a phrase, which is a sentence or a reply.
func (b *Book) wording(p Phrase) string {
	wording, found := b.texts[sentences][p.code]
	if found {
		return wording
	}
	return b.lookUp(replies, p.code, p.code)
}

func (b *Book) lookUp(section, key, otherwise string) string {
	wording, found := b.texts[section][key]
	if found {
		return wording
	}
	return otherwise
}
