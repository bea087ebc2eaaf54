package sleec

// A site is a branch of a rule, and perhaps one of its actions, with the way that leads there.
type site struct {
	rule   *rule
	chain  *chain
	place  int // In chain.all().
	branch *branch
	action *action
	after  *site // The action whose OTHERWISE the chain is, or nil for the rule's own chain.
}

func branchesOf(r *rule, c *chain, after *site) []*site {
	var sites []*site
	for i, b := range c.all() {
		sites = append(sites, &site{rule: r, chain: c, place: i, branch: b, after: after})
	}
	return sites
}

func (s *site) with(act *action) *site {
	narrowed := *s
	narrowed.action = act
	return &narrowed
}

func (a *analyst) addSites(r *rule, c *chain, after *site) {
	for _, b := range branchesOf(r, c, after) {
		for _, act := range b.branch.actions {
			s := b.with(act)
			a.sites = append(a.sites, s)
			if after == nil && !act.forbidden && act.earliest == nil && !s.isFallback() {
				a.links[a.trigger(s)] = append(a.links[a.trigger(s)], s)
			}
			if act.otherwise != nil {
				a.addSites(r, act.otherwise, s)
			}
		}
	}
}

// eachChain visits the branches of every chain, those under an OTHERWISE too.
func (a *analyst) eachChain(visit func(branches []*site)) {
	for _, r := range a.program.file.rules {
		visit(branchesOf(r, &r.chain, nil))
	}
	for _, s := range a.sites {
		if s.action.otherwise != nil {
			visit(branchesOf(s.rule, s.action.otherwise, s))
		}
	}
}

func (a *analyst) trigger(s *site) int { return a.program.eventIndex[s.rule.trigger.text] }

func (s *site) isFallback() bool { return s.branch == &s.chain.fallback }

// ownGoals are those of the site's branch, but for the failure of the branches above it.
func (s *site) ownGoals() []goal {
	var goals []goal
	if s.after == nil && s.rule.guard != nil && !s.isFallback() {
		goals = append(goals, goal{s.rule.guard, 1})
	}
	if s.branch.condition != nil {
		goals = append(goals, goal{s.branch.condition, 1})
	}
	return goals
}

// goals make the chain take the site's branch. A fallback has none: it wants its measures left unknown.
func (s *site) goals() []goal {
	if s.isFallback() {
		return nil
	}
	goals := s.ownGoals()
	for _, above := range s.chain.branches[:s.place] {
		goals = append(goals, goal{above.condition, 0})
	}
	return goals
}

// position is where the file gives the site's response, or else its condition.
func (s *site) position() Position {
	switch {
	case s.action != nil:
		return s.action.event.at
	case len(s.branch.actions) > 0:
		return s.branch.actions[0].event.at
	case s.branch.condition != nil && s.branch.condition.at.Line > 0:
		return s.branch.condition.at
	}
	return s.rule.at
}
