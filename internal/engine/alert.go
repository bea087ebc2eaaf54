package engine

import (
	"slices"
	"time"

	"fuzzysleec/internal/norm/phrase"
)

// AlertKind is the fixed word by which a program tells alerts apart.
type AlertKind string

// The kinds of alert.
const (
	AlertHelp           AlertKind = "help"
	AlertDistress       AlertKind = "distress"
	AlertVitalsMissing  AlertKind = "vitals_missing"
	AlertBadReading     AlertKind = "bad_reading"
	AlertUnknownGarment AlertKind = "unknown_garment"
	AlertNoActuator     AlertKind = "no_actuator"
	AlertAuditFailed    AlertKind = "audit_failed"
	AlertReloadFailed   AlertKind = "reload_failed"
	// AlertRule is AlertCarer for another cause than distress.
	AlertRule AlertKind = "rule_alert"
	// AlertRuleClash is an obligation that a prohibition blocked.
	AlertRuleClash AlertKind = "rule_clash"
	// AlertRuleFault is a rule that was violated or could not be followed.
	AlertRuleFault AlertKind = "rule_fault"
)

// Alert is something that the carer must know.
type Alert struct {
	Time time.Time `json:"time"`
	Kind AlertKind `json:"kind"`
	Text string    `json:"text"`
	// Unheard marks one that was raised while nobody listened.
	Unheard bool `json:"unheard,omitempty"`
}

// pace is how often one alert may repeat: burst times at once, and then once a period.
type pace struct {
	burst  int
	period time.Duration
}

// A resident who asks again is worth hearing of again, but a broken sensor says the same many times a second.
var usualPace, faultPace = pace{burst: 5, period: time.Minute}, pace{burst: 1, period: 10 * time.Minute}

func (k AlertKind) pace() pace {
	if k == AlertBadReading || k == AlertAuditFailed {
		return faultPace
	}
	return usualPace
}

// pager keeps repeats of one alert from burying the carer.
type pager map[alertKey]*repeats

// alertKey is what makes two alerts the same. Its subjects come from the configuration, so there are few.
type alertKey struct {
	kind    AlertKind
	subject string
}

type repeats struct {
	// rested is when the whole burst is available again.
	rested time.Time
	held   int
	// kept is whether the last to go out still waits for a listener.
	kept bool
}

// admit reports whether an alert may go out now, and how many like it were held back since the last that did.
// While nobody listens the robot says that it will keep trying, so one of each must then be waiting, whatever its pace.
func (p pager) admit(key alertKey, now time.Time, unheard bool) (held int, ok bool) {
	r, at := p[key], key.kind.pace()
	if r == nil {
		r = &repeats{}
		p[key] = r
	}
	if r.rested.Before(now) {
		r.rested = now
	}
	tooSoon, promised := r.rested.Sub(now) > time.Duration(at.burst-1)*at.period, unheard && at != faultPace
	switch {
	case !tooSoon:
		r.rested = r.rested.Add(at.period)
	case !promised || r.kept:
		r.held++
		return 0, false
	}
	held, r.held, r.kept = r.held, 0, unheard
	return held, true
}

// deliver notes that the alerts which were waiting have found a listener.
func (p pager) deliver() {
	for _, r := range p {
		r.kept = false
	}
}

// Alert tells the carer, unless they have just been told the same. The text is any value of a phrase.
func (t *Turn) Alert(kind AlertKind, subject string, text any) {
	t.alerted = true
	held, ok := t.engine.pager.admit(alertKey{kind, subject}, t.now, t.engine.unheard)
	if held > 0 {
		text = phrase.Sentences(text, phrase.New("repeats_held_back", "count", held))
	}
	if ok {
		t.addAlert(kind, text)
	}
}

// addAlert puts word of the resident ahead of word of the rules in the same instant.
func (t *Turn) addAlert(kind AlertKind, text any) {
	place := len(t.out.Alerts)
	if kind == AlertHelp || kind == AlertDistress || kind == AlertVitalsMissing {
		place = t.firstAlert
		t.firstAlert++
	}
	t.out.Alerts = slices.Insert(t.out.Alerts, place, Alert{t.now, kind, t.Word(text), t.engine.unheard})
}

// Alerted reports whether the present answer has alerted the carer, if only by repeating an alert that they have.
func (t *Turn) Alerted() bool { return t.alerted }

// CarerListens reports whether an alert would reach anybody now.
func (t *Turn) CarerListens() bool { return !t.engine.unheard }
