package analysis

import (
	"fmt"
	"slices"
	"strings"

	"fuzzysleec/pkg/sleec/internal/eval"
	"fuzzysleec/pkg/sleec/internal/machine"
)

// longestCycle bounds the rules in a cycle.
const longestCycle = 32

// cycleSearch follows obligations, from one of them back to its own trigger.
type cycleSearch struct {
	*analyst
	distance map[int]int // By event: the fewest links back to that trigger.
}

// findCycles reports a cycle through each rule that is in one, and not in one already reported.
func (a *analyst) findCycles() {
	causes := make([][]int, len(a.links))
	for trigger, links := range a.links {
		for _, link := range links {
			causes[link.action.Event.Index] = append(causes[link.action.Event.Index], trigger)
		}
	}
	reported := map[*eval.Rule]bool{}
	for trigger, links := range a.links {
		if len(links) == 0 || len(causes[trigger]) == 0 || !a.afford(1) {
			continue
		}
		search := cycleSearch{a, a.distancesTo(trigger, causes)}
		for _, first := range links {
			if reported[first.Rule] {
				continue
			}
			for _, link := range search.close([]site{first}) {
				reported[link.Rule] = true
			}
		}
	}
}

func (a *analyst) distancesTo(event int, causes [][]int) map[int]int {
	distance := map[int]int{event: 0}
	for queue := []int{event}; len(queue) > 0 && distance[queue[0]] < longestCycle; queue = queue[1:] {
		a.spent += overhead + len(causes[queue[0]])
		for _, cause := range causes[queue[0]] {
			if _, seen := distance[cause]; !seen {
				distance[cause], queue = distance[queue[0]]+1, append(queue, cause)
			}
		}
	}
	return distance
}

// close extends a path into a cycle whose conditions can all hold together, reports it, and returns it.
func (c cycleSearch) close(path []site) []site {
	event := path[len(path)-1].action.Event.Index
	left, leadsBack := c.distance[event]
	if !c.afford(len(path)) || !leadsBack || len(path)+left > longestCycle ||
		left > 0 && slices.ContainsFunc(path, func(s site) bool { return s.trigger() == event }) {
		return nil
	}
	s := c.along(path)
	if left == 0 {
		return c.confirm(path, s)
	}
	values, _ := c.solve(s.goals(), nil)
	if values == nil {
		return nil
	}
	for _, next := range c.links[event] {
		cycle := c.close(append(slices.Clip(path), next))
		if cycle != nil {
			return cycle
		}
	}
	return nil
}

// confirm plays one lap and the start of the next.
func (c cycleSearch) confirm(cycle []site, lap script) []site {
	trace := c.stage(append(lap, lap[0]), nil)
	steps := c.play(c.program, trace)
	if slices.ContainsFunc(cycle, func(s site) bool { return !s.shows(steps, 0, machine.Issued) }) {
		return nil
	}
	var names, hops []string
	for _, link := range cycle {
		names = append(names, link.Rule.Text)
		hops = append(hops, fmt.Sprintf("%s (%s)", link.action.Event.Text, link.Rule.Text))
	}
	c.report("cycle", cycle[0].position(), names, trace,
		fmt.Sprintf("responses form a cycle: %s leads to %s, and so on without end", lap[0].event,
			strings.Join(hops, ", then ")),
		"add a condition that ends it, or let one response name another event")
	return cycle
}

// along returns the moments at which links are triggered, all at time zero.
func (a *analyst) along(links []site) script {
	var s script
	for _, link := range links {
		s = append(s, a.approach(link, nil)...)
	}
	return s
}
