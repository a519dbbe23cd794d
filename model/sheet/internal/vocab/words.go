// Package vocab knows the words, numbers and dates that occur in sheets of
// wishes: thoroughly in English, French and German, and the commonest ones in
// Spanish, Italian and Dutch.
package vocab

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var ligatures = strings.NewReplacer("ß", "ss", "œ", "oe", "æ", "ae", "ø", "o", "&", " and ")

// Words gives the words and numbers of a text, in lower case and without accents.
func Words(text string) []string {
	var spaced strings.Builder
	wasDigit := false
	for _, r := range ligatures.Replace(strings.ToLower(norm.NFKD.String(text))) {
		digit := unicode.IsDigit(r)
		switch {
		case '\u0300' <= r && r <= '\u036f':
			continue
		case !digit && !unicode.IsLetter(r) && !unicode.IsMark(r) && r != '+' && r != '#':
			r = ' '
		case digit != wasDigit:
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		wasDigit = digit
	}
	return strings.Fields(spaced.String())
}

// Key is equal for texts that differ only in case, accents and punctuation.
func Key(text string) string { return strings.Join(Words(text), " ") }

func compact(text string) string { return strings.Join(Words(text), "") }

type set map[string]bool

func setOf(words string) set {
	s := set{}
	for word := range strings.FieldsSeq(words) {
		s[word] = true
	}
	return s
}

func (s set) any(words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return s[word] })
}

// tableOf numbers the words of each line from first on.
func tableOf(first int, lines ...string) map[string]int {
	table := map[string]int{}
	for i, line := range lines {
		for word := range strings.FieldsSeq(line) {
			table[word] = first + i
		}
	}
	return table
}

var blanks = setOf(`na nan null none nil blank empty unrated unranked notranked notrated unanswered noanswer nochoice
	nopreference noresponse notselected anonymous
	aucun aucune sansreponse pasdereponse nonclasse nonevalue nonnote vide anonyme
	kein keine keiner keins keineangabe keineantwort keinewahl keinwunsch ka leer unbewertet nichtbewertet anonym
	ninguno ninguna nessuno nessuna geen`)

// IsBlank reports whether a cell is empty or says that there is no answer.
// Survey tools write negative codes such as -99 for that.
func IsBlank(cell string) bool {
	switch {
	case cell == "":
		return true
	case len(cell) > 20:
		return false
	case strings.ContainsAny(cell, "0123456789@"):
		return cell[0] == '-' && slices.Contains([]string{"-99", "-999", "-77", "-66"}, ID(cell))
	}
	return strings.Trim(cell, "-–—_./ ") == "" || blanks[compact(cell)]
}

var totals = setOf(`total totals grandtotal subtotal sum average totaux totalgeneral somme moyenne
	summe gesamt insgesamt gesamtsumme gesamtergebnis durchschnitt mittelwert totale totaal
	capacity places seats capacite platze kapazitat`)

// IsTotal reports whether a cell labels a row of totals or of capacities.
func IsTotal(cell string) bool { return len(cell) < 20 && totals[compact(cell)] }

// IsEmail reports whether a cell is one e-mail address.
func IsEmail(cell string) bool {
	local, domain, ok := strings.Cut(cell, "@")
	return ok && local != "" && domain != "" && !strings.ContainsAny(cell, " \n;,") && !strings.Contains(domain, "@")
}
