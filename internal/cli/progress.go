package cli

import (
	"fmt"
	"os"
	"strings"
	"time"
)

const (
	progressDelay  = 500 * time.Millisecond
	progressPeriod = 100 * time.Millisecond
)

// progress is a line on a terminal that shows how far long work has come.
type progress struct {
	console  *console
	terminal bool
	due      time.Time
	width    int
}

func newProgress(c *console) *progress {
	p := &progress{console: c, due: time.Now().Add(progressDelay)}
	if f, ok := c.err.(*os.File); ok {
		info, err := f.Stat()
		p.terminal = err == nil && info.Mode()&os.ModeCharDevice != 0
	}
	return p
}

func (p *progress) show(pass string, done float64) {
	if !p.terminal || time.Now().Before(p.due) {
		return
	}
	p.clear()
	_ = p.console.out.Flush()
	line := fmt.Sprintf("%s: %.0f%%", pass, 100*done)
	fmt.Fprint(p.console.err, line)
	p.width, p.due = len(line), time.Now().Add(progressPeriod)
}

// clear must come before any other output.
func (p *progress) clear() {
	if p.width > 0 {
		fmt.Fprint(p.console.err, "\r"+strings.Repeat(" ", p.width)+"\r")
		p.width = 0
	}
}
