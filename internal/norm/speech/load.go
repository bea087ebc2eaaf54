package speech

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"fuzzysleec/config"
	"fuzzysleec/internal/text"
	"fuzzysleec/internal/text/suggest"
	"fuzzysleec/internal/text/textfile"
)

const (
	maxFile     = 256 << 10 // In bytes. Patterns take some hundreds of times their size in memory.
	maxSentence = 1000      // In bytes. Each run of words in a reply is tried as a request.
	missing     = "%q is missing; add it, as in config/languages/en.yaml"
)

var (
	requiredKeys = strings.Fields(`example replies request open close phrases rooms own_room any_room numbers
		hesitations guarded not_names`)
	textSections    = strings.Fields("replies sentences names garments report")
	requiredReplies = strings.Fields(`opening opening_and_alerting closing refuse_undressed refuse_unseen refuse_by_rule
		refuse_forbidden refuse_late carer_told curtains_stuck`)
)

// Load reads a shipped language by its code ("en", "it", also "en-GB" or "it_IT"), or a language file by its path.
// The error lists every fault, with its file, line and fix.
func Load(language string) (*Language, error) {
	code, _, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(strings.TrimSpace(language)), "_", "-"), "-")
	isPath := strings.Contains(language, "/") || slices.Contains([]string{".yaml", ".yml"}, path.Ext(language))
	d, file := document{top: map[string]text.Node{}}, "languages/"+code+".yaml"
	raw, err := config.Files.ReadFile(file)
	if err == nil && !isPath {
		d.read("config/"+file, textfile.Decode(raw))
		return d.compile(code)
	}
	if _, err := os.Stat(language); err != nil && !isPath {
		return nil, fmt.Errorf("unknown language %q; give the path of a language file, or %s",
			language, suggest.Fix(language, shipped()))
	}
	content, err := textfile.Read(language)
	if err != nil {
		return nil, err
	}
	if len(content) > maxFile {
		d.faults.Add(language, 1, "is larger than the limit of %d KiB; check that it is the right file", maxFile>>10)
	} else {
		d.read(language, content)
	}
	return d.compile("")
}

func shipped() []string {
	files, _ := fs.Glob(config.Files, "languages/*.yaml") // The pattern is well formed.
	for i, file := range files {
		files[i] = strings.TrimSuffix(path.Base(file), ".yaml")
	}
	return files
}

// document holds the sections of a language file.
type document struct {
	root   text.Node
	top    map[string]text.Node
	faults text.Faults
}

func (d *document) read(file, content string) {
	source := &text.Source{Name: file, Faults: &d.faults, Hint: `, and put patterns on the lines below "name: |"`}
	d.root, _ = source.ParseOne(content, "start from a copy of config/languages/en.yaml")
	readers := text.Readers{}
	for _, key := range slices.Concat(requiredKeys, textSections, []string{"language", "conversation"}) {
		readers[key] = func(n text.Node) { d.top[key] = n }
	}
	d.root.Fields(readers)
}

// compile builds the language. code is that of a shipped language, or "" for a user's file.
func (d *document) compile(code string) (*Language, error) {
	for _, key := range requiredKeys {
		if len(d.top) > 0 && d.top[key].YAML == nil || len(d.top)+len(d.faults) == 0 {
			d.root.Fault(missing, key)
		}
	}
	if len(d.faults) > 0 {
		return nil, d.faults.Err()
	}
	top := d.top
	b := newBuilder()
	l := &Language{lexicon: readLexicon(top, b), example: sentence(top["example"]), code: code}
	if n, ok := top["language"]; ok {
		l.code, _ = n.Text()
	}
	rooms := scope{phrase: wildcard, builder: b}.patterns
	l.rooms, l.ownRoom = rooms(top["rooms"]), b.choice(rooms(top["own_room"])...)
	l.anyRoom = b.choice(slices.Concat(l.rooms, rooms(top["any_room"]), []pattern{l.ownRoom})...)
	l.readGrammar(top, b)
	l.lexicon.index(b)
	l.parts = slices.Clone(b.parts) // Without the room to grow.
	if len(d.faults) == 0 && l.reader("").exactly(l.lexicon.read(l.example)) != Open {
		top["example"].Fault("the example %q is not a request to open; reword it, or add its pattern", l.example)
	}
	l.readTexts(top)
	if code == "" { // A test checks those of the shipped languages, which spares every start the work.
		l.checkReplies(top["replies"].Source)
	}
	if len(d.faults) > 0 {
		return nil, d.faults.Err()
	}
	return l, nil
}

// readGrammar compiles the requests and the clues, once for each direction.
func (l *Language) readGrammar(top map[string]text.Node, b *builder) {
	shared, sections := maps.Clone(builtIn), []text.Node{top["phrases"]}
	conversation, converses := top["conversation"]
	if converses {
		shared["any_room"] = l.anyRoom
		if phrases, ok := conversation.Child("phrases"); ok {
			sections = append(sections, phrases)
		}
	}
	grammars := map[Intent]*grammar{}
	for _, intent := range directions {
		grammars[intent] = newGrammar(b, shared, top[intent.String()], sections...)
		l.request[intent] = b.choice(grammars[intent].scope().patterns(top["request"])...)
	}
	l.clues = defaultClues(b)
	if converses {
		l.clues.read(conversation, grammars)
	}
}

func readLexicon(top map[string]text.Node, b *builder) lexicon {
	x := lexicon{numbers: map[string]string{}}
	// It is enough to know the words of not_names: no word of the file is taken for a name.
	sets := map[string]map[string]bool{}
	for _, key := range []string{"numbers", "hesitations", "guarded", "not_names"} {
		sets[key] = map[string]bool{}
		for _, line := range lines(top[key]) {
			for entry := range strings.FieldsSeq(line.Value) {
				word := strings.Join(split(entry), "")
				if key == "not_names" && entry[0] == '-' && word != "" {
					x.endings = append(x.endings, word)
					continue
				}
				if key == "numbers" {
					x.numbers[word] = strconv.Itoa(len(x.numbers) + 1)
				}
				sets[key][word] = true
				b.learn(word)
			}
		}
	}
	x.hesitations, x.guarded = sets["hesitations"], sets["guarded"]
	return x
}

func (l *Language) readTexts(top map[string]text.Node) {
	l.texts = map[string]map[string]Text{}
	for _, section := range textSections {
		l.texts[section] = map[string]Text{}
		if n, ok := top[section]; ok {
			n.Entries(func(key string, n text.Node) {
				l.texts[section][key] = Text{sentence(n), n.Source.Name, n.Line}
			})
		}
	}
	for _, key := range requiredReplies {
		if _, ok := l.texts["replies"][key]; !ok {
			top["replies"].Fault(missing, key)
		}
	}
}

// checkReplies finds the replies that the robot could take for the resident's words.
func (l *Language) checkReplies(source *text.Source) {
	for key, reply := range l.texts["replies"] {
		if key == "ask_open" || key == "ask_close" {
			continue // A question has to name its request. A Conversation knows its echo all the same.
		}
		part, taken := l.mistakenWithin(reply.Value)
		if part != "" {
			source.Fault(reply.Line,
				"the robot could hear %q in its own reply and take it for %s; reword the reply", part, taken)
		}
	}
}

// mistakenWithin returns a run of a reply's words that is a request or a call for help, and which of them, or "".
// A microphone may catch any part of a reply.
func (l *Language) mistakenWithin(reply string) (part, taken string) {
	fields, r := strings.Fields(reply), l.reader("")
	whole := l.lexicon.read(reply)
	mayHold := func(signs pattern) bool { return r.finds(clue{signs: signs}, whole) }
	r.uncut = true // These searches clear most replies.
	if !mayHold(l.request[Open]) && !mayHold(l.request[Close]) && !mayHold(l.clues.help[None].signs) {
		return "", ""
	}
	r.uncut = false
	for n := 1; n <= min(len(fields), maxWords); n++ {
		for start := range len(fields) - n + 1 {
			part = strings.Join(fields[start:start+n], " ")
			words := l.lexicon.read(part)
			r.steps = 0
			switch {
			case r.exactly(words) != None:
				return part, "a request"
			case r.finds(l.clues.help[None], words):
				return part, "a call for help"
			}
		}
	}
	return "", ""
}

// lines returns the lines of a value, without blank lines and comments.
func lines(n text.Node) (found []Text) {
	if n.YAML.Kind != yaml.ScalarNode {
		n.Fault(`expected text; write "|" after the key, and the text on indented lines below it`)
	}
	first := n.YAML.Line
	if n.YAML.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0 {
		first++
	}
	for i, line := range strings.Split(n.YAML.Value, "\n") {
		line = strings.TrimSpace(line)
		if line != "" && line[0] != '#' {
			found = append(found, Text{line, n.Source.Name, first + i})
		}
	}
	return found
}

// sentence returns a value that must not be blank, as one line.
func sentence(n text.Node) string {
	var parts []string
	for _, line := range lines(n) {
		parts = append(parts, line.Value)
	}
	joined := strings.Join(parts, " ")
	if joined == "" && n.YAML.Kind == yaml.ScalarNode {
		n.Fault("the value is empty; write a sentence")
	}
	if len(joined) > maxSentence {
		n.Fault("the sentence is longer than the limit of %d bytes; shorten it", maxSentence)
		return ""
	}
	return joined
}
