package sleec

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
)

const (
	// longestRoute bounds the responses by which one event is shown to lead to a rule's trigger.
	longestRoute = 4
	// mostRoutes bounds the routes kept to one trigger.
	mostRoutes = 32
	// mostTries bounds the pairs of routes tried for one conflict. It is still found without them.
	mostTries = 8
)

// timerSamples are the values tried for a measure that a time limit reads.
var timerSamples = []float64{1, 10, 100, 10_000, 0}

// A route is a run of obligations, each of whose events triggers the rule of the next.
type route struct {
	root  int // The first trigger.
	links []*site
}

// pairing looks for a trace in which a prohibition covers the whole window of an obligation.
type pairing struct {
	*analyst
	duty, ban *site
	given     valuation
}

func (a *analyst) findConflicts() {
	bans := make([][]*site, len(a.program.file.events))
	for _, s := range a.sites {
		if s.action.forbidden {
			bans[s.action.index] = append(bans[s.action.index], s)
		}
	}
	routesTo := a.router()
	reported := map[[3]int]bool{}
	for _, duty := range a.sites {
		if duty.action.forbidden {
			continue
		}
		for _, ban := range bans[duty.action.index] {
			if !a.afford(1) {
				return
			}
			if key := [3]int{duty.rule.index, ban.rule.index, duty.action.index}; !reported[key] {
				reported[key] = a.tryPair(duty, ban, routesTo)
			}
		}
	}
}

// router returns a function that lists routes to an event, the shortest first. The first is the event alone.
func (a *analyst) router() func(event int) []route {
	into, known := make([][]*site, len(a.links)), map[int][]route{}
	for _, link := range slices.Concat(a.links...) {
		into[link.action.index] = append(into[link.action.index], link)
	}
	return func(event int) []route {
		if known[event] != nil {
			return known[event]
		}
		routes := []route{{root: event}}
		for i := 0; i < len(routes) && len(routes[i].links) < longestRoute; i++ {
			links := into[routes[i].root]
			for _, link := range links[:min(len(links), mostRoutes-len(routes))] {
				routes = append(routes, route{a.trigger(link), append([]*site{link}, routes[i].links...)})
			}
		}
		known[event] = routes
		return routes
	}
}

func (a *analyst) tryPair(duty, ban *site, routesTo func(int) []route) bool {
	samples := func(s *site) []float64 {
		if len(s.timers()) == 0 {
			return timerSamples[:1]
		}
		return timerSamples
	}
	for _, short := range samples(duty) {
		for _, long := range samples(ban) {
			p := pairing{a, duty, ban, a.timing(duty, short)}
			if maps.Copy(p.given, a.timing(ban, long)); p.try(routesTo) {
				return true
			}
		}
	}
	if len(duty.timers())+len(ban.timers()) > 0 {
		a.skip("time limits that read a measure were only sampled")
	}
	return false
}

// try prefers a trace that starts from one event. Failing that, two different triggers may come at any times.
func (p pairing) try(routesTo func(int) []route) bool {
	toDuty, toBan := p.approach(p.duty, p.given), p.approach(p.ban, p.given)
	if toDuty == nil || toBan == nil {
		return false
	}
	owed, banned := p.window(p.duty.action, toDuty.end(), p.given), p.window(p.ban.action, toBan.end(), p.given)
	if banned.covers(owed) && p.tryChained(toDuty, toBan, owed, routesTo) {
		return true
	}
	slack := min(time.Second, (banned.until-banned.from)-(owed.until-owed.from))
	if banned.until == Never {
		slack = time.Second
	}
	if p.trigger(p.duty) == p.trigger(p.ban) || slack < 0 || max(owed.from, banned.from) > longestTrace {
		return false
	}
	// With a lead, the measures have time to change between the two.
	for _, lead := range slices.Compact([]time.Duration{0, slack}) {
		wait := banned.from + lead - owed.from
		dutyAt, banAt := max(wait, 0), max(-wait, 0)
		story := tell(toBan[0].event, banAt, toDuty[0].event, dutyAt)
		shifted := window{owed.from + dutyAt, later(owed.until, dutyAt)}
		if p.confirm(slices.Concat(toBan.delayed(banAt), toDuty.delayed(dutyAt)), shifted, story, nil) {
			return true
		}
	}
	return false
}

func tell(first string, firstAt time.Duration, second string, secondAt time.Duration) string {
	if firstAt > secondAt {
		return tell(second, secondAt, first, firstAt)
	}
	if firstAt == secondAt {
		return first + " and " + second + " together"
	}
	return fmt.Sprintf("%s, and %s %s s later", first, second, formatNumber((secondAt - firstAt).Seconds()))
}

// tryChained starts both rules from one event, directly or through the responses of other rules.
func (p pairing) tryChained(toDuty, toBan script, owed window, routesTo func(int) []route) bool {
	if p.trigger(p.duty) == p.trigger(p.ban) {
		return p.confirm(slices.Concat(toBan, toDuty).triggeredOnce(), owed, p.duty.rule.trigger.text, nil)
	}
	tries := 0
	for _, banRoute := range routesTo(p.trigger(p.ban)) {
		for _, dutyRoute := range routesTo(p.trigger(p.duty)) {
			if p.spent++; banRoute.root != dutyRoute.root {
				continue
			}
			links := slices.Concat(banRoute.links, dutyRoute.links)
			if tries++; tries > mostTries {
				return false
			}
			s := slices.Concat(p.along(banRoute.links), toBan, p.along(dutyRoute.links), toDuty).triggeredOnce()
			if !slices.ContainsFunc(links, p.bringsAbout) && p.confirm(s, owed, s[0].event, ruleNames(links)) {
				return true
			}
		}
	}
	return false
}

// along returns the moments at which links are triggered, all at time zero.
func (a *analyst) along(links []*site) script {
	var s script
	for _, link := range links {
		s = append(s, a.approach(link, nil)...)
	}
	return s
}

// ruleNames returns the names of the sites' rules, each once.
func ruleNames(sites []*site) []string {
	var names []string
	for _, s := range sites {
		if !slices.Contains(names, s.rule.text) {
			names = append(names, s.rule.text)
		}
	}
	return names
}

func (p pairing) bringsAbout(link *site) bool { return link.action.index == p.duty.action.index }

// triggeredOnce drops the repeats of an event at one time.
func (s script) triggeredOnce() script {
	for i, m := range s {
		if slices.ContainsFunc(s[:i], func(earlier moment) bool { return earlier.event == m.event && earlier.at == m.at }) {
			s[i].event = ""
		}
	}
	return s
}

// confirm reports the conflict if a machine shows it.
func (p pairing) confirm(s script, owed window, story string, through []string) bool {
	trace := p.stage(s, p.given)
	if trace = past(trace, owed.until); trace != nil && trace[len(trace)-1].Time <= owed.from {
		trace = past(trace, owed.from)
	}
	steps := p.play(p.program, trace)
	covered := slices.IndexFunc(steps, func(step Step) bool {
		return step.Kind == Forbidden && step.Rule == p.ban.rule.text && step.Event == p.ban.action.event.text &&
			window{step.Time, step.Deadline}.covers(owed)
	})
	if covered < 0 || !p.duty.shows(steps, owed.from, Clash) || p.duty.action.lasts() && owed.until <= longestTrace &&
		!p.duty.shows(steps, owed.until, Missed) {
		return false
	}
	p.reportConflict(trace, owed, window{steps[covered].Time, steps[covered].Deadline}, story, through)
	return true
}

func (p pairing) reportConflict(trace []TraceLine, owed, banned window, story string, through []string) {
	duty, ban := p.duty.rule.text, p.ban.rule.text
	names, other := []string{duty, ban}, ban
	if p.duty.rule == p.ban.rule {
		names, other = names[:1], "itself"
	}
	if through != nil {
		story += ", through " + strings.Join(through, " and ")
	}
	for _, name := range through {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	message := fmt.Sprintf("%s conflicts with %s: after %s, %s calls for %s %s, but %s (line %d) forbids it %s",
		duty, other, story, duty, p.duty.action.event.text, owed, ban, p.ban.position().Line, banned)
	if p.duty.action.otherwise != nil {
		message += ", which leaves only the OTHERWISE"
	}
	p.report(FindingConflict, p.duty.position(), names, trace, message, "say which gives way, with a condition on one of them")
}

func (w window) String() string {
	from, until := formatNumber(w.from.Seconds()), formatNumber(w.until.Seconds())
	switch w.until {
	case w.from:
		return "at " + from + " s"
	case Never:
		return "from " + from + " s on"
	}
	return "from " + from + " to " + until + " s"
}
