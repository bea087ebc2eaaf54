// Package phrase holds what the robot has to say as a code with values, until a language file words it.
// No other package writes a sentence for a resident or a carer.
package phrase

import (
	"strconv"
	"strings"
	"sync"
	"time"
	"unicode"
)

// Phrase is a sentence, or a clause of one, in no language yet. The zero Phrase says nothing.
type Phrase struct {
	code   string
	values []any
}

// New returns the phrase that a language file lists under code. Its placeholders and their values follow in turn.
// A value is a string, a Phrase, a Name, a Garment, a List, a float64, an int, a time.Duration or an error.
func New(code string, values ...any) Phrase { return Phrase{code, values} }

// IsZero reports whether the phrase says nothing.
func (p Phrase) IsZero() bool { return p.code == "" }

// Name is the name of a signal, an event or a rule. A language file may give a word for it.
type Name string

// Garment is a garment by its name in the wardrobe. A language file may give a word for it.
type Garment struct{ Name, Label string }

// List is several values in a row. Those that say nothing are left out.
type List struct {
	Separator string
	Items     []any
}

// Sentences puts whole sentences one after another.
func Sentences(sentences ...any) List { return List{" ", sentences} }

// Word puts a value into words.
func (b *Book) Word(value any) string {
	draft := drafts.Get().(*[]byte)
	defer drafts.Put(draft)
	*draft = b.appendWord((*draft)[:0], value)
	return string(*draft)
}

var drafts = sync.Pool{New: func() any { return new([]byte) }}

func (b *Book) appendWord(text []byte, value any) []byte {
	switch v := value.(type) {
	case string:
		return append(text, v...)
	case Phrase:
		return b.appendPhrase(text, v)
	case Name:
		return append(text, b.lookUp(names, string(v), string(v))...)
	case Garment:
		return append(text, b.lookUp(garments, v.Name, v.Label)...)
	case List:
		return b.appendList(text, v)
	case float64:
		return append(text, b.decimal(strconv.FormatFloat(v, 'g', 5, 64))...)
	case int:
		return strconv.AppendInt(text, int64(v), 10)
	case time.Duration:
		return b.appendPhrase(text, b.span(v))
	case error:
		return append(text, v.Error()...)
	}
	return text
}

// appendPhrase replaces each placeholder once, so that a value which holds braces stays as it is.
func (b *Book) appendPhrase(text []byte, p Phrase) []byte {
	rest := b.wording(p)
	for len(p.values) > 0 && strings.Contains(rest, "{") {
		before, after, _ := strings.Cut(rest, "{")
		var placeholder string
		placeholder, rest, _ = strings.Cut(after, "}")
		text = append(text, before...)
		for i := 0; i+1 < len(p.values); i += 2 {
			if p.values[i] == placeholder {
				text = b.appendWord(text, p.values[i+1])
			}
		}
	}
	return append(text, rest...)
}

func (b *Book) appendList(text []byte, l List) []byte {
	separator := ""
	for _, item := range l.Items {
		longer := b.appendWord(append(text, separator...), item)
		if len(longer) > len(text)+len(separator) {
			text, separator = longer, l.Separator
		}
	}
	return text
}

func (b *Book) decimal(number string) string {
	return strings.Replace(number, ".", b.wording(New("decimal_mark")), 1)
}

// span rounds a duration to the unit that a person would give it in.
func (b *Book) span(d time.Duration) Phrase {
	rounded := func(x float64, places int) string { return b.decimal(strconv.FormatFloat(x, 'f', places, 64)) }
	switch {
	case d < 10*time.Second:
		return New("seconds", "n", rounded(d.Seconds(), 1))
	case d < 2*time.Minute:
		return New("seconds", "n", rounded(d.Seconds(), 0))
	case d < 2*time.Hour:
		return New("minutes", "n", rounded(d.Minutes(), 0))
	default:
		return New("hours", "n", rounded(d.Hours(), 0))
	}
}

// Spoken makes a rule's name fit to be said aloud: PrivacyAfterAFall is "privacy after a fall".
func (b *Book) Spoken(name string) string {
	var words strings.Builder
	letters := []rune(strings.ReplaceAll(name, "_", " "))
	for i, letter := range letters {
		if i > 0 && startsWord(letters, i) {
			words.WriteByte(' ')
		}
		words.WriteRune(unicode.ToLower(letter))
	}
	return b.lookUp(names, name, strings.Join(strings.Fields(words.String()), " "))
}

func startsWord(letters []rune, i int) bool {
	if unicode.IsDigit(letters[i]) != unicode.IsDigit(letters[i-1]) {
		return true
	}
	beforeLower := i+1 < len(letters) && unicode.IsLower(letters[i+1])
	return unicode.IsUpper(letters[i]) && (!unicode.IsUpper(letters[i-1]) || beforeLower)
}
