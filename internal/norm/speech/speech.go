// Package speech tells what a resident's words come to: a request about the curtains, a call for help, or neither.
// It also holds the robot's wording.
//
// It knows no language. A language file gives a grammar of requests, and clues for what lies around them. Words that
// the grammar accounts for are a request. Words that only come near one draw a question, and move nothing.
// Start at Conversation.Hear, and then read understand.go.
package speech

// Intent is what a transcript asks for.
type Intent uint8

// The intents. The zero value moves nothing.
const (
	None Intent = iota
	Open
	Close
)

var directions = [...]Intent{Open, Close}

// String returns "none", "open" or "close".
func (i Intent) String() string { return [...]string{None: "none", Open: "open", Close: "close"}[i] }

// Text is one entry of a section such as "replies", with its place.
type Text struct {
	Value, File string
	Line        int
}

// Language is a loaded language file. It is safe to share.
type Language struct {
	lexicon          lexicon
	parts            []pattern  // Of all the patterns.
	request          [3]pattern // By intent.
	clues            clues
	rooms            []pattern // Each gives the names of one room.
	ownRoom, anyRoom pattern
	texts            map[string]map[string]Text // By section and key.
	code, example    string
}

// Code returns the code of a shipped language, or what a file gives under "language", or else "".
func (l *Language) Code() string { return l.code }

// Texts returns the entries of "replies", "sentences", "names", "garments" or "report". Callers must not change them.
func (l *Language) Texts(section string) map[string]Text { return l.texts[section] }

// Example returns a plain request to open the curtains.
func (l *Language) Example() string { return l.example }
