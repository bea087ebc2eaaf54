package speech

import (
	"slices"
	"time"
)

// How long each thing is borne in mind.
const (
	fragmentLife = 3 * time.Second
	openingLife  = 10 * time.Second // The time for a second thought.
	questionLife = 15 * time.Second // It includes the time to ask.
	topicLife    = 30 * time.Second
)

// Situation is what the robot knows as it listens.
type Situation struct {
	Room         string // The name of the curtains' room, or "" to accept any.
	CurtainsOpen bool
	MayOpen      bool // A request to open waits for its answer, and may yet be taken back.
	AskBack      bool // The robot may ask whether a request was meant.
}

// Heard is what a transcript comes to. The zero value is speech that calls for nothing.
type Heard struct {
	Intent Intent // A request to act on.
	Asks   Intent // The request to ask back about.
	Help   bool   // A call for help, alone or beside anything else.
	Errand bool   // Something else was asked beside the request, which the robot will not do.
	Missed bool   // It seemed meant about the curtains, and was not understood.
	Text   string // The words to record for Intent, and otherwise "".
}

// Conversation hears transcripts in the light of what was said and done just before. It reads no clock.
type Conversation struct {
	language *Language
	replies  []reply

	fragments fragments
	question  Heard // The request that a yes would make. Its intent is None if no question is open.

	// When each thing is forgotten.
	fragmentsEnd, questionEnd, topicEnd, openingEnd time.Time
}

// Converse starts a conversation in which nothing has been said.
func (l *Language) Converse() *Conversation { return &Conversation{language: l} }

// Moved tells that the robot has just opened or closed the curtains, asked or not.
func (c *Conversation) Moved(to Intent, now time.Time) {
	c.question, c.topicEnd, c.openingEnd = Heard{}, now.Add(topicLife), time.Time{}
	if to == Open {
		c.openingEnd = now.Add(openingLife)
	}
}

// Said tells that the robot has just said a reply, which its microphone may pick up.
func (c *Conversation) Said(text string, now time.Time) {
	if c.question.Intent != None {
		c.fragments = nil // The question stands for them now.
	}
	words := c.language.lexicon.read(text[:min(len(text), maxBytes)])
	if len(words) == 0 {
		return
	}
	if len(c.replies) == maxReplies {
		c.replies = slices.Delete(c.replies, 0, 1)
	}
	c.replies = append(c.replies, reply{words, now.Add(time.Duration(len(words))*timePerWord + recogniserLag)})
}

// Hear returns what a transcript comes to.
func (c *Conversation) Hear(transcript string, now time.Time, s Situation) Heard {
	c.forget(now)
	r := c.language.reader(s.Room)
	r.them = [3]bool{Open: lasts(c.topicEnd, now), Close: lasts(c.topicEnd, now) || s.CurtainsOpen}
	u := r.listen(transcript)
	if len(u.words) == 0 && !u.unheard {
		return Heard{}
	}
	for _, reply := range c.replies {
		u.words = reply.cutFrom(u.words)
	}
	help := c.fragments.callForHelp(r, u) && !c.isEcho(u.words, serious)
	whole, found, weight := c.interpret(r, u, now, s)
	if !help && c.isEcho(u.words, weight) {
		return Heard{}
	}
	if r.steps > maxSteps { // The search for what could undo a request may have been cut short.
		found = reading{}
	}
	if found.grade != unrelated || r.finds(r.clues.mention[None], u.words) {
		c.topicEnd = now.Add(topicLife)
	}
	c.fragments, c.fragmentsEnd = c.fragments.then(u, found), now.Add(fragmentLife)
	heard := c.respond(r, whole, found, now, s)
	heard.Help = help
	return heard
}

func lasts(end, now time.Time) bool { return !end.IsZero() && !now.After(end) }

func (c *Conversation) forget(now time.Time) {
	c.replies = slices.DeleteFunc(c.replies, func(r reply) bool { return !lasts(r.until, now) })
	if !lasts(c.fragmentsEnd, now) {
		c.fragments = nil
	}
	if !lasts(c.questionEnd, now) {
		c.question = Heard{}
	}
}

// interpret returns what an utterance asks for, as an answer, a request or a second thought, and the words that do.
func (c *Conversation) interpret(r *reader, u utterance, now time.Time, s Situation) (utterance, reading, weight) {
	asked := c.question.Intent
	if asked != None && r.finds(r.clues.agreement[asked], u.words) {
		found := u.allowing(reading{asked, sure})
		u.text = joinTexts(c.question.Text, u.text)
		return u, found, plainAnswer
	}
	whole, found := c.fragments.read(r, u)
	switch {
	case found.grade == sure && whole.text != u.text:
		return whole, found, lastPiece
	case found.grade == sure:
		return whole, found, plainRequest
	case asked != None && r.finds(r.clues.secondThought[None], u.words):
		return u, reading{grade: declined}, serious
	case (s.MayOpen || lasts(c.openingEnd, now)) && r.finds(r.clues.secondThought[None], u.words):
		return u, reading{Close, sure}, serious
	case found.grade == vague:
		return whole, reading{s.change(), probable}, slight
	case found.intent == s.change() && asked == None:
		return whole, found, serious
	default:
		return whole, found, slight
	}
}

// change returns the one request that would move the curtains.
func (s Situation) change() Intent {
	if s.CurtainsOpen {
		return Close
	}
	return Open
}

// respond acts on what is sure, and asks once about what is probable.
func (c *Conversation) respond(r *reader, u utterance, found reading, now time.Time, s Situation) Heard {
	if found.grade < missed {
		if len(u.words) > 0 { // The talk has moved on, and a later yes may be to somebody else.
			c.question = Heard{}
		}
		return Heard{}
	}
	request := Heard{Intent: found.intent, Errand: r.finds(r.clues.errand[None], u.words), Text: u.text}
	isAsked := found.intent == c.question.Intent
	switch {
	case found.grade == sure:
		request.Errand = request.Errand || isAsked && c.question.Errand
		c.question = Heard{}
		return request
	case found.grade == probable && s.AskBack && !isAsked && r.clues.agreement[None].signs != nothing:
		c.question, c.questionEnd = request, now.Add(questionLife)
		return Heard{Asks: found.intent}
	default:
		return Heard{Missed: true}
	}
}
