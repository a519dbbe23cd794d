package vocab

import (
	"slices"
	"strconv"
	"strings"
)

var (
	ordinals = tableOf(1,
		"first top premier premiere erst erste erster erstes ersten primera primero primer prima primo eerste",
		"second seconde deuxieme zweit zweite zweiter zweites zweiten segunda segundo seconda secondo tweede",
		"third troisieme dritt dritte dritter drittes dritten tercera tercero tercer terza terzo derde",
		"fourth quatrieme viert vierte vierter viertes vierten cuarta cuarto quarta quarto vierde",
		"fifth cinquieme funft funfte funfter funftes funften quinta quinto vijfde",
		"sixth sixieme sechst sechste sechster sechstes", "seventh septieme siebt siebte siebter siebtes",
		"eighth huitieme achte achter achtes", "ninth neuvieme neunt neunte neunter neuntes",
		"tenth dixieme zehnt zehnte zehnter zehntes", "eleventh onzieme", "twelfth douzieme")
	spelt       = tableOf(1, "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
	suffixes    = setOf("st nd rd th er ere re e eme ieme nde te ter ste de a o")
	numberSigns = setOf("# n no nr num number numero")
	choiceWords = setOf(`choice choices wish wishes preference preferences pref rank ranking priority prio pick favourite favorite
		choix voeu voeux souhait souhaits rang classement priorite
		wahl wunsch wunsche praferenz praeferenz prioritat prioritaet platz rangplatz
		opcion preferencia eleccion prioridad scelta preferenza keuze voorkeur
		opcao escolha wybor 志望 希望 志愿 志願`)
	reserveWords = setOf("backup reserve fallback alternative alternate ersatz ersatzwunsch ersatzwahl ersatzkurs secours repli")
	remarkWords  = setOf(`why reason reasons comment comments motivation explain justification remarks feedback points
		pourquoi raison commentaire commentaires remarques warum begrundung grund kommentar bemerkung bemerkungen`)
	answerWords = setOf("answer response reponse antwort")
)

// Position is a header's place in a series such as "Choice 1", "Choice 2".
type Position struct {
	N       int
	Series  string // the header without its number
	Choice  bool   // the header calls it a choice, a wish or a rank
	Ordered bool   // it is a choice, an answer, or numbered as in "first"; unlike "Course 1"
}

// PositionOf finds the number in a header. Brackets, where forms put the part that varies, come first.
func PositionOf(header string) (Position, bool) {
	if open := strings.LastIndex(header, "["); open > 0 {
		if p, ok := PositionOf(header[open+1:]); ok {
			p.Series = Key(header[:open]) + " " + p.Series
			return p, true
		}
	}
	words := splitCompounds(Words(header))
	var best Position
	bestWeight := 0
	for i := range words {
		n, end, ordinal := numberAt(words, i)
		if n == 0 {
			continue
		}
		before := i - 1
		if before > 0 && numberSigns[words[before]] {
			before--
		}
		choice := before >= 0 && isChoice(words[before]) || end < len(words) && isChoice(words[end]) ||
			ordinal && slices.ContainsFunc(words, isChoice)
		if !choice && spelt[words[i]] > 0 {
			continue
		}
		if weight := 1 + 2*count(choice) + count(ordinal); weight >= bestWeight {
			series := strings.Join(slices.Concat(words[:i], words[end:]), " ")
			best, bestWeight = Position{n, series, choice, choice || ordinal || answerWords.any(words)}, weight
		}
	}
	return best, bestWeight > 0
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

// numberAt reads the number that starts at a word, or gives 0.
func numberAt(words []string, i int) (n, end int, ordinal bool) {
	if n := ordinals[words[i]]; n > 0 {
		// "Top 3" is no first choice.
		if words[i] == "top" && i+1 < len(words) && (IsDigits(words[i+1]) || spelt[words[i+1]] > 0) {
			return 0, 0, false
		}
		return n, i + 1, true
	}
	if n := spelt[words[i]]; n > 0 {
		return n, i + 1, false
	}
	if !IsDigits(words[i]) || len(words[i]) > 3 {
		return 0, 0, false
	}
	n, _ = strconv.Atoi(words[i])
	if i+1 < len(words) && suffixes[words[i+1]] {
		return n, i + 2, true
	}
	return n, i + 1, false
}

func isChoice(word string) bool {
	return choiceWords[word] || strings.HasSuffix(word, "wunsch") || strings.HasSuffix(word, "wahl")
}

// splitCompounds parts words such as Erstwunsch and FirstChoice.
func splitCompounds(words []string) []string {
	var split []string
	for _, word := range words {
		for _, end := range []string{"wunsch", "wahl", "choice", "praferenz"} {
			if start, ok := strings.CutSuffix(word, end); ok && ordinals[start] > 0 {
				split, word = append(split, start), end
			}
		}
		split = append(split, word)
	}
	return split
}

// SpeaksOfWishes reports whether a header mentions choices, wishes or ranks.
func SpeaksOfWishes(header string) bool { return slices.ContainsFunc(Words(header), isChoice) }

// IsReserve reports whether a header names a last resort, which has no number.
func IsReserve(header string) bool { return reserveWords.any(Words(header)) }

// IsRemark reports whether a header asks about a wish rather than for one.
func IsRemark(header string) bool { return remarkWords.any(Words(header)) }

var (
	rankWords = setOf(`rank ranks ranking ranked order position rang classement classez classer ordre
		reihenfolge rangfolge rangplatz platz ordnen`)
	ratingWords = setOf(`rate rating ratings score scores points stars weight bid note notez evaluez evaluation etoiles
		punkte bewertung bewerten bewerte sterne gewicht`)
)

// SpeaksOfRanks reports whether a header says that its numbers are ranks.
func SpeaksOfRanks(header string) bool { return rankWords.any(Words(header)) }

// SpeaksOfRatings reports whether a header says that its numbers are points or ratings.
func SpeaksOfRatings(header string) bool { return ratingWords.any(Words(header)) }

var (
	tickWords = setOf(`availability availabilities available free tick apply disponibilite disponibilites disponible cochez
		verfugbar verfugbarkeit ankreuzen mehrfachauswahl disponibilidad`)
	outcomeWords = setOf(`assigned assignment allocated allocation result placed placement previous previously last already taken current
		avoid least affectation affecte resultat deja eviter zuteilung zugeteilt ergebnis bereits letztes`)
)

// SpeaksOfTicks reports whether a header asks for all that apply, rather than for an order.
func SpeaksOfTicks(header string) bool { return tickWords.any(Words(header)) }

// SpeaksOfOtherCourses reports whether a header is about courses that a student got, had or shuns.
func SpeaksOfOtherCourses(header string) bool { return outcomeWords.any(Words(header)) }
