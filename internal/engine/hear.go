package engine

import (
	"fmt"
	"strings"
	"time"

	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/internal/norm/speech"
)

// HelpRequest is the event by which any rule file hears of a call for help.
const HelpRequest = "HelpRequest"

// Transcript is something that was said.
type Transcript struct {
	Text string
	// Stamp is when it was said, or zero if that is not known.
	Stamp time.Time
}

func (in Transcript) apply(t *Turn) {
	e := t.engine
	var situation speech.Situation
	if e.service != nil {
		situation = e.service.Situation(t)
	}
	heard := e.conversation.Hear(in.Text, t.now, situation)
	if heard.Help {
		quote := fmt.Sprintf("%.200s", strings.ToValidUTF8(in.Text, "\uFFFD"))
		t.callForHelp(phrase.New("called_for_help", "words", quote))
	}
	answered := e.service != nil && e.service.Hear(t, heard, in.Stamp)
	if heard.Help && !answered {
		t.Reply(Reply{Text: t.Word(t.HelpReply())})
	}
}

// callForHelp alerts the carer whatever the rules say, and however late the call is.
func (t *Turn) callForHelp(call phrase.Phrase) {
	text := phrase.Sentences(call)
	if t.Evidence().HighlyDistressed == Yes {
		text.Items = append(text.Items, phrase.New("also", "evidence", t.DistressClause()))
	}
	t.Alert(AlertHelp, "", text)
	t.Happen(HelpRequest)
}

// HelpReply says what the robot has done about a call for help.
func (t *Turn) HelpReply() phrase.List {
	if t.CarerListens() {
		return phrase.Sentences(phrase.New("carer_told"))
	}
	return phrase.Sentences(phrase.New("carer_unheard"), phrase.New("use_call_bell"))
}

// Reply says something that belongs to no decision.
func (t *Turn) Reply(r Reply) {
	r.Time = t.now
	t.out.Replies = append(t.out.Replies, r)
}

// Conversation returns what the robot remembers of the last seconds' speech.
func (t *Turn) Conversation() *speech.Conversation { return t.engine.conversation }

// noteOwnSpeech keeps the robot from taking its own words for the resident's. It is left to the next Step, so
// that no command waits for it.
func (t *Turn) noteOwnSpeech() {
	for _, d := range t.out.Decisions {
		t.Conversation().Said(d.Speech, t.now)
	}
	for _, r := range t.out.Replies {
		t.Conversation().Said(r.Text, t.now)
	}
}
