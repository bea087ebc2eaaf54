package speech

import "slices"

// shortestRemark is in words. Fewer before a request may well say when or whether: "hypothetically, open them".
const shortestRemark = 3

// grade is how near some words come to a request.
type grade uint8

const (
	unrelated grade = iota // Small talk, or a clear negation, question or report.
	declined               // A no to the robot's question.
	missed                 // About the curtains, but no request can be made out.
	vague                  // Probably a request, with its direction lost.
	probable
	sure
)

// reading is what some words ask for. It has an intent when it is probable or sure.
type reading struct {
	intent Intent
	grade  grade
}

// doubted returns the reading as one to ask back about, at best.
func (r reading) doubted() reading { return reading{r.intent, min(r.grade, probable)} }

// reader does the matching for one transcript, within one budget of steps.
type reader struct {
	matcher
	*Language
	them [3]bool // By intent: whether "them" may be taken for the curtains.
}

func (l *Language) reader(room string) *reader {
	return &reader{matcher: matcher{parts: l.parts, room: l.namesOf(room)}, Language: l}
}

// understand tries the ways in which words can be a request, from the surest down.
func (r *reader) understand(words []word) reading {
	if len(words) == 0 || len(words) > maxWords {
		return reading{}
	}
	intent := r.exactly(words)
	if intent != None {
		return reading{intent, sure}
	}
	found, isRequest := r.amidRemarks(r.request, words)
	again := r.byPronoun(words)
	if again.grade > found.grade {
		return again
	}
	if isRequest {
		return found
	}
	mended := r.mend(words)
	if mended != nil {
		found, isRequest = r.amidRemarks(r.request, mended)
		if isRequest {
			return found.doubted()
		}
	}
	return r.loosely(words)
}

// exactly returns the request whose grammar accounts for every word. Words that can be read both ways are none.
func (r *reader) exactly(words []word) Intent {
	if len(words) > maxWords {
		return None
	}
	r.turnTo(words)
	opens, closes := r.matchesWhole(r.request[Open]), r.matchesWhole(r.request[Close])
	switch {
	case opens == closes || r.steps > maxSteps:
		return None
	case opens:
		return Open
	default:
		return Close
	}
}

// amidRemarks reads the last run of whole clauses that is a request, in the light of what stands around it.
// It reports whether there is such a run, even one that the rest undoes.
func (r *reader) amidRemarks(request [3]pattern, words []word) (found reading, isRequest bool) {
	breaks := r.clauseBreaks(words)
	for start := 0; start < len(words); start++ {
		if breaks>>start&1 == 0 {
			continue
		}
		r.turnTo(words[start:])
		opens := (r.match(request[Open], 1) & (breaks >> start)).highest()
		closes := (r.match(request[Close], 1) & (breaks >> start)).highest()
		if opens == closes {
			continue
		}
		intent, end := Open, start+max(opens, closes)
		if closes > opens {
			intent = Close
		}
		next := r.weighRemarks(intent, words, start, end)
		if next.grade != unrelated {
			found = next
		}
		isRequest, start = true, max(start, end-1)
	}
	return found, isRequest
}

// weighRemarks grades the request in words[start:end]. A close exposes nobody, so it may carry any remark that does
// not undo it. An open is sure only if it starts at a pause, and nothing around it casts doubt.
func (r *reader) weighRemarks(intent Intent, words []word, start, end int) reading {
	before, after := words[:start], words[end:]
	switch {
	case r.undone(intent, before, after):
		return reading{}
	case intent == Close:
		return reading{Close, sure}
	case start > 0 && (start < shortestRemark || !words[start].afterPause),
		len(after) > 0 && !r.finds(r.clues.harmless[Open], after),
		r.finds(r.clues.mention[Open], before),
		r.finds(r.clues.doubt[Open], words):
		return reading{Open, probable}
	default:
		return reading{Open, sure}
	}
}

func (r *reader) undone(intent Intent, before, after []word) bool {
	return r.finds(r.clues.undoesNext[intent], before) || r.finds(r.clues.undoesLast[intent], after)
}

// clauseBreaks returns where a clause may start or end. Many recognisers write no punctuation, so words mark some.
func (r *reader) clauseBreaks(words []word) places {
	r.turnTo(words)
	breaks := r.at(anyJunction&^midClause) | r.match(r.clues.clauseEnd[None].signs, r.everywhere())
	for i := range words {
		if r.match(r.clues.clauseStart[None].signs, 1<<i) != 0 {
			breaks |= 1 << i
		}
	}
	return breaks
}

// byPronoun reads a request such as "close them". One to open is never sure, since "them" may be something else.
func (r *reader) byPronoun(words []word) reading {
	var request [3]pattern
	mentioned := r.finds(r.clues.mention[None], words)
	for _, intent := range directions {
		if mentioned || r.them[intent] {
			request[intent] = r.clues.byPronoun[intent].signs
		}
	}
	found, _ := r.amidRemarks(request, words)
	if found.intent == Open {
		return found.doubted()
	}
	return found
}

// mend returns the words with a key word in place of each that sounds like one, or nil if none does.
func (r *reader) mend(words []word) (mended []word) {
	for i, w := range r.without(r.clues.misheard[None].exceptions, words) {
		sound := soundOf(w.text)
		meant := slices.IndexFunc(r.clues.keyWords, func(key keyWord) bool { return soundsLike(sound, key.sound) })
		if meant < 0 || r.clues.keyWords[meant].text == w.text {
			continue
		}
		if mended == nil {
			mended = slices.Clone(words)
		}
		text := r.clues.keyWords[meant].text
		mended[i].text, mended[i].entry = text, r.lexicon.lookUp(text)
	}
	return mended
}

// loosely reads the clauses that mention the curtains, for signs of a request that the grammar does not have.
func (r *reader) loosely(words []word) (best reading) {
	for start, end := 0, 1; end <= len(words); end++ {
		if end < len(words) && !words[end].afterPause {
			continue
		}
		found := r.guess(words[start:end])
		if found.grade > best.grade && !r.undone(found.intent, words[:start], words[end:]) {
			best = found
		}
		start = end
	}
	return best
}

func (r *reader) guess(clause []word) reading {
	if !r.finds(r.clues.mention[None], clause) || r.finds(r.clues.ruledOut[None], clause) {
		return reading{}
	}
	opens, closes := r.finds(r.clues.probable[Open], clause), r.finds(r.clues.probable[Close], clause)
	switch {
	case opens && !closes:
		return reading{Open, probable}
	case closes && !opens:
		return reading{Close, probable}
	case !opens && r.finds(r.clues.garbled[None], clause):
		return reading{grade: vague}
	default:
		return reading{grade: missed}
	}
}
