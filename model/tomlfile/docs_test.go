package tomlfile

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// The manual's first snippet is a file by itself, and the others are one together.
func TestTheManual(t *testing.T) {
	data, err := os.ReadFile("../../docs/scenario-format.md")
	if err != nil {
		t.Fatal(err)
	}
	page := withLineFeeds(string(data))
	var snippets []string
	for _, match := range regexp.MustCompile("(?s)```toml\n(.*?)```").FindAllStringSubmatch(page, -1) {
		snippets = append(snippets, match[1])
	}
	same(t, "warnings", mustParse(t, snippets[0]).Warnings, []string(nil))
	f := mustParse(t, strings.Join(snippets[1:], "\n"))
	same(t, "warnings", f.Warnings, []string(nil))
	_, err = f.Problem.Recall(f.Decision)
	same(t, "the decision", err, nil)

	for _, key := range slices.Concat(settingKeys, wordsKeys, unitKeys, taskKeys, groupKeys, teamKeys, quotaKeys, changeKeys, decisionKeys, publishedKeys, bookmarkKeys, originKeys) {
		if !strings.Contains(page, "`"+key+"`") {
			t.Errorf("the key %s is not described", key)
		}
	}
}
