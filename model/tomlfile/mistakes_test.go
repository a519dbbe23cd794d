package tomlfile

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
)

// refused checks that the error has just these lines, each known by a part of it.
func refused(t *testing.T, text string, want ...string) {
	t.Helper()
	_, err := Parse("f.toml", []byte(text))
	lines := strings.Split(fmt.Sprint(err), "\n")
	matches := err != nil && len(lines) == len(want)
	for i := 0; matches && i < len(want); i++ {
		matches = strings.HasPrefix(lines[i], "f.toml:") && strings.Contains(lines[i], want[i])
	}
	if !matches {
		t.Errorf("%s\n got %v\nwant %q", shorten(text, 300), err, want)
	}
}

// Each line here becomes line 4, inside the first of two units.
func TestMistakesInAUnit(t *testing.T) {
	for line, want := range map[string]string{
		`Name = "A"`:             `has no key "Name"; did you mean "name"?`,
		`colour = "red"`:         `its keys are id, name, capacity`,
		`seed = 3`:               `move it to the top of the file`,
		`capacity = 3`:           `unit.capacity is given twice`,
		`minimum = 3`:            `between 0 and its capacity, 2`,
		`minimum = 1.5`:          `minimum must be a whole number from 0 to 1000000, not 1.5`,
		`minimum = "1"`:          `write 1 without quotes`,
		`maximum = 1`:            `below its capacity and extra places, 2 together`,
		`maximum = 99999999999`:  `maximum must be a whole number`,
		`maximum = 1,000`:        `write 1,000 as 1000 or as 1.000`,
		`maximum = 1 000`:        `digits in groups`,
		`maximum = 20 seats`:     `"20 seats" is not a number`,
		`maximum =`:              `a value is missing`,
		`maximum: 5`:             `not of the form key = value`,
		`maximum = 2,5`:          `2,5 has a decimal comma; write 2.5`,
		`extra = [5, 2]`:         `fall in cost from 5 to 2`,
		`extra = 5`:              `extra must be a list such as [5, 10], not 5`,
		`extra = [inf]`:          `each entry of extra must be a number from 0 to 1000000, not inf`,
		`extra = [0.0005]`:       `more than three decimals`,
		`extra = [.5]`:           `a digit on both sides`,
		`extra = [1,05]`:         `write 1.05`,
		`extra = [5; 10]`:        `separate values with commas`,
		`extra = [5, 10`:         `the [ on this line is never closed`,
		`extra = [5, 10,`:        `the [ on this line is never closed`,
		`locked = True`:          `write true`,
		`locked = yes`:           `write true or false`,
		`locked = 1`:             `locked must be true or false, not 1`,
		`name = “Law”`:           `curly quotes`,
		`name = "Law”`:           `curly quotes`,
		`name = "Law`:            `not closed`,
		`name = """Law`:          `never closed`,
		`name = Law and order`:   `text needs quotes; write "Law and order"`,
		`name = "The "big" one"`: `write a quote within text as \"`,
		`name = "C:\Users"`:      `write \\`,
		`name = "A",`:            `a comma follows the value`,
		`name = 007`:             `for an id, write "007"`,
		`name = 1.10`:            `name must be text in "quotes"`,
		`name = 2027-06-01`:      `not a date or a time`,
		"name\u00a0= \"A\"":      `invisible character (U+00A0)`,
		"name = \"\x1b[2J\"":     `invisible control character`,
		"name = \"é\xe9\"":       `not UTF-8`,
		"name = \"\x00\"":        `binary data`,
		`[[unit]`:                `end it with ]]`,
		`[unit]`:                 `write [[unit]]`,

		`maximum = 99999999999999999999`: `far too large`,
	} {
		text := unitA + line + "\n" + strings.Replace(unitA, `"a"`, `"b"`, 1) + taskX
		refused(t, text, want)
		refused(t, text, ":4: ")
	}
}

// Each line here becomes line 10, inside the first of two tasks.
func TestMistakesInATask(t *testing.T) {
	const units = unitA + "[[unit]]\nid = \"stats\"\nname = \"Data analysis\"\ncapacity = 1\n"
	for line, want := range map[string]string{
		`wishes = 5`:                    `wishes must be a table`,
		`wishes = ["a"]`:                `write ranking instead`,
		`wishes = { zz = 1 }`:           `there is no unit "zz"; use the id of a [[unit]]`,
		`wishes = { stast = 1 }`:        `did you mean "stats"?`,
		`wishes = { a = nan }`:          `"a" in wishes must be a number from 0 to 1000000, not nan`,
		`wishes = { a = -inf }`:         `not -inf`,
		`wishes = { a = -1 }`:           `not -1`,
		`wishes = { a = 1000000.001 }`:  `must be a number from 0 to 1000000`,
		`wishes = { a = 2,5 }`:          `write 2.5`,
		`wishes = { a = "2,5" }`:        `write 2.5 without quotes`,
		`wishes = { a = 1, A = 2 }`:     `names unit "a" twice`,
		`wishes = { a = 1, a = 2 }`:     `given twice`,
		`wishes = { cs.101 = 1 }`:       `a key with a dot needs quotes; write "cs.101"`,
		`wishes = { Ökonomie = 1 }`:     `needs quotes; write "Ökonomie"`,
		`wishes = { data science = 1 }`: `needs quotes; write "data science"`,
		`wishes = { a = 1`:              `the { on this line is never closed`,
		`ranking = ["data analysis"]`:   `did you mean "stats", the id of "Data analysis"?`,
		`ranking = ["a", ["a"]]`:        `names unit "a" twice`,
		`ranking = [[["a"]]]`:           `each entry of ranking must be text`,
		`ranking = "a"`:                 `ranking must be a list`,
		`ranking = ["a" "stats"]`:       `a comma or the closing ] is missing`,
		`count = 0`:                     `count must be a whole number from 1`,
		`count = 1000000000000`:         `count must be a whole number from 1`,
		`info = { a = [1] }`:            `"a" in info must be text`,

		`wishes = { a = 9223372036854775807 }`: `must be a number from 0 to 1000000`,
	} {
		text := units + "[[task]]\nid = \"w\"\n" + line + "\n" + taskX
		refused(t, text, want)
		refused(t, text, ":10: ")
	}
}

func TestMistakesBetweenTables(t *testing.T) {
	const base = unitA + taskX
	taskY := strings.Replace(taskX, `"x"`, `"y"`, 1)
	refused(t, "", ":1: there is no unit", ":1: there is no task")
	refused(t, "format = 99\nnovelty = 1\n", ":1: this file is in format 99")
	refused(t, "```toml\n"+base+"```", ":1: this line of backticks is Markdown")
	refused(t, "format = 0\n"+base, ":1: format must be 1")
	refused(t, "seed = 0.5\n"+base, ":1: seed must be a whole number")
	refused(t, base+taskX, `:8: two tasks have the id "x"`)
	refused(t, base+"ranking = []", ":6: task \"x\" has both a ranking and wishes")
	refused(t, "[[unit]]\nid = 'a'\n"+taskX, ":1: this [[unit]] has no capacity")
	refused(t, strings.Replace(base, "[[unit]]", "[[units]]", 1), `:1: a scenario has no key "units"; did you mean "unit"?`)
	refused(t, "[[words]]\n"+base, ":1: words must be a table under the header [words]")
	refused(t, "ranks = [0]\n"+unitA+"[[task]]\nid = 1\nranking = [\n[],\n'a']", ":9: this ranking has 2 places")
	const team = "[[team]]\ntasks = ['x', 'y']\n"
	refused(t, base+taskY+team+team, ":13: x is in another team already")
	refused(t, base+taskY+"count = 2\n"+team, ":12: x takes 1 unit and y takes 2")
	refused(t, base+"weight = 1001", `:7: the weight of task "x" must be a whole number from 1 to 1000`)
	refused(t, unitA+"meets = ['Mon 9-10',\n'Mnday 13:00-14:00']\n"+taskX, `:5: the time "Mnday 13:00-14:00" cannot be read: "mnday" is no day`)
	refused(t, base+"[[quota]]\nper = 'unit'", ":7: this [[quota]] bounds nothing")
	refused(t, base+"[[quota]]\nmaximum = 2\nextra = [5]", `:9: quota "quota 1" has prices but no capacity`)
	refused(t, base+"[[quota]]\nmaximum = 2\nper = 'supervisor'", `:9: quota "quota 1" cannot be counted per "supervisor"`)
	refused(t, base+"[[quota]]\nmaximum = 2\nunits = ['b']", `:9: there is no unit "b"`)
	refused(t, base+"[published]\ndate = '1 Feb'", ":8: date must be a day such as 2027-02-01")
	refused(t, base+"[decision]\ng1 = 1\ng2 = 1", ":7: this [decision] has no g3")
	refused(t, base+"[[bookmark]]\nmoves = 'few'", `:8: "few" is no rule for moves`)
	refused(t, base+"[[group]]\ntasks = [\n  'x',\n  'nobody',\n]", `:10: there is no task "nobody"`)
	refused(t, base+"[[change]]\ndo = 'rasie'", `:8: "rasie" is no kind of change; did you mean "raise"?`)
	refused(t, base+"[[change]]\ndo = 'raise'\nunit = 'a'", ":7: this [[change]] has no cost")
	refused(t, base+"[[change]]\ndo = 'close'\nunit = 'a'\ncost = 1", ":10: a change that does \"close\" takes no cost")
	refused(t, base+"[[change]]\ndo = 'close'\nunit = 'a'\n[[change]]\ndo = 'raise'\nunit = 'a'\ncost = 1", ":12: a is closed")
	refused(t, base+"[decision]\ntreshold = 1", `:8: [decision] has no key "treshold"; did you mean "threshold"?`)
	refused(t, "task = [\n{id = 'x'},\n{id = 'y', count = 0},\n]\n"+unitA, ":3: count")
}

func TestSeveralMistakesAtOnce(t *testing.T) {
	refused(t, "[[unit]]\nid = 'a'\ncapcity = 2\n[[unit]]\nid = 'b'\ncapacity = 1\nextra = [2, 1]\n"+
		"[[task]]\nid = 'x'\nranking = ['zz']\n[[task]]\nid = 'y'\nranking = ['zz']\n[[task]]\nid = 'y'",
		`:3: [[unit]] has no key "capcity"; did you mean "capacity"?`, ":7: the extra places", ":10: there is no unit \"zz\"; use the id of a [[unit]] (and 1 more like it)", ":15: two tasks")
	refused(t, "title = “A”\nranks = [\n 0,\n x,\n 2,\n]\notherwise = 2,5\n", ":1: curly", ":4: text needs quotes", ":7: 2,5")

	var wrong strings.Builder
	for i := range 100 {
		fmt.Fprintf(&wrong, "[[task]]\nid = %d\nranking = ['unknown %[1]d']\n", i)
	}
	refused(t, unitA+wrong.String(), append(make([]string, maxRemarks), "there is more")...)
}

func TestSmallFilesThatWouldExpandHugely(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"a = " + strings.Repeat("[", 3_000_000), "nested more than 16 deep"},
		{"a = " + strings.Repeat("{b=", 4000) + "1" + strings.Repeat("}", 4000), "nested more than 16 deep"},
		{strings.Repeat("a.", 100_000) + "a = 1", "nested more than 16 deep"},
		{"[" + strings.Repeat("a", 1<<20) + "]\nb = 1", "no table named"},
		{crowd(10_001, 1, 1), ":30001: there are more than 10000 units"},
		{"otherwise = 1\n" + crowd(3200, 3200, 0), ":18977: there are more than 10000000 possible pairs"},
		{unitA + taskX + "count = 1000000\n[[task]]\nid = 2", "all counts together at most 1000000"},
	} {
		allocatesLittle(t, c.want, func() { refused(t, c.text, c.want) })
	}
	allocatesLittle(t, "maximum, and a group on every unit", func() {
		f := mustParse(t, strings.ReplaceAll(crowd(2000, 1, 1), "= 9", "= 9\nmaximum = 1000000")+"[[group]]\ntasks = ['t0']")
		same(t, "maximum", f.Problem.Units[0].Maximum(), 1_000_000)
	})
}

func allocatesLittle(t *testing.T, what string, run func()) {
	t.Helper()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run()
	runtime.ReadMemStats(&after)
	if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; megabytes > 50 {
		t.Errorf("%s: %d MB allocated", what, megabytes)
	}
}
