package machine

import (
	"time"

	"fuzzysleec/pkg/sleec/internal/eval"
)

// Response is an action that a rule has chosen, with how it came to choose it.
type Response struct {
	eval.Window
	Branch  *eval.Branch
	Action  *eval.Action
	Started time.Duration // When the rule did.
	Because []string
	cause   *cause // What led to it with no time passing.
}

// decide adds the responses of a chain, which may be nil, to those that are waiting to start.
// It reports whether the chain applies, as it does unless the condition on its trigger is false.
func (m *Machine) decide(c *eval.Chain, started time.Duration, why *cause) bool {
	if c == nil {
		return false
	}
	b := m.measures.Decide(c)
	if b == nil {
		return false
	}
	r := Response{Branch: b, Started: started, cause: why}
	if m.options.Explain {
		r.Because = m.measures.Because(b)
	}
	if b.IsFallback() {
		m.note(Undecided, &r).Unknown = m.measures.UnknownIn(b.Tried()...)
	}
	for _, a := range m.measures.Responses(b) {
		window, known := m.measures.Window(a, m.Now)
		r.Branch, r.Action, r.Window = a.Branch, a, window
		if !known {
			m.note(Undecided, &r).Unknown = m.measures.UnknownIn(a.Amounts()...)
		}
		m.chosen = append(m.chosen, r)
	}
	return true
}

// start begins the chosen responses: the prohibitions first, so that the order of the rules does not matter.
// After a miss, the reports of this instant have all come already, and count for what starts in it.
func (m *Machine) start(afterMiss bool) {
	for i := 0; i < len(m.chosen); i++ { // A violation can add to the list.
		if m.chosen[i].Action.Forbidden {
			m.forbid(m.chosen[i], afterMiss)
		}
	}
	for i := range m.chosen {
		if r := &m.chosen[i]; !r.Action.Forbidden {
			m.oblige(r, afterMiss)
		}
	}
	m.chosen = m.chosen[:0]
}

// hold keeps a response until its phase is over, or reports that it cannot.
func (m *Machine) hold(r *Response, p phase) *watch {
	if r.Until > m.Now {
		r.cause = nil
	}
	if !m.hasRoom(r.Branch.Rule) {
		m.note(Overflow, r)
		return nil
	}
	if p == opening && m.options.Explain {
		m.note(Deferred, r)
	}
	return m.keep(r, p)
}

func (m *Machine) forbid(r Response, afterMiss bool) {
	e := &m.events[r.Action.Event.Index]
	if r.From > m.Now {
		if m.hold(&r, opening) == nil {
			m.merge(e, r)
		}
		return
	}
	m.note(Forbidden, &r)
	w := m.hold(&r, lapsing)
	if w == nil {
		m.merge(e, r)
	}
	m.clashWithPending(e, r.Branch.Rule)
	if afterMiss && e.reported == m.Now && w != nil {
		m.violate(w, r.cause)
	}
}

// merge widens the one prohibition that stands for all that overflowed. It errs only towards forbidding.
func (m *Machine) merge(e *eventState, r Response) {
	if old := e.merged; old != nil {
		from := min(old.From, r.From)
		if old.Until >= r.Until {
			r = old.Response
		}
		r.From = from
		m.drop(old)
	}
	e.merged = m.keep(&r, releasing)
}

// release issues the obligations that prohibitions have blocked, once the last of those has ended.
func (m *Machine) release(event int) {
	if m.Forbidder(event) != nil {
		return
	}
	e := &m.events[event]
	var next *watch
	for w := e.obligations.first; w != nil; w = next {
		next = w.next
		switch {
		case !w.blocked:
		case e.immediate:
			m.issueImmediate(&w.Response)
			m.drop(w)
		default:
			w.blocked = false
			m.note(Issued, &w.Response)
		}
	}
}

// clashWithPending reports the obligations that a new prohibition stands against, once each.
func (m *Machine) clashWithPending(e *eventState, against *eval.Rule) {
	var first *watch
	for w := e.obligations.last; w != nil && !w.clashed; w = w.previous {
		first = w
	}
	for w := first; w != nil; w = w.next {
		w.clashed = true
		m.note(Clash, &w.Response).Against = against
	}
}

func (m *Machine) oblige(r *Response, afterMiss bool) {
	if r.From > m.Now {
		m.hold(r, opening)
		return
	}
	e := &m.events[r.Action.Event.Index]
	against := m.Forbidder(r.Action.Event.Index)
	switch {
	case against != nil:
		m.clashWithPending(e, against)
		m.note(Clash, r).Against = against
	case e.immediate:
		m.issueImmediate(r)
		return
	default:
		m.note(Issued, r)
	}
	switch {
	case !r.Action.Lasts():
	case afterMiss && e.reported == m.Now:
		m.note(Met, r)
	default:
		w := m.hold(r, missing)
		if w != nil {
			w.clashed, w.blocked = against != nil, against != nil
		}
	}
}

// issueImmediate issues an event that needs no report, unless it is among its own causes.
func (m *Machine) issueImmediate(r *Response) {
	endless := m.immediate >= maxImmediate
	for c := r.cause; c != nil && !endless; c = c.parent {
		endless = c.event == r.Action.Event.Index
	}
	if endless {
		m.note(Cycle, r)
		return
	}
	m.immediate++
	m.happened = append(m.happened, &cause{event: r.Action.Event.Index, parent: r.cause})
	m.note(Issued, r)
	if r.Action.Lasts() {
		m.note(Met, r)
	}
}
