import { SERIALIZATION_NAMES } from '../inputs.js';
import { counted, en, figure, fr, hex, label, quoted, say } from '../wording.js';
import { ordinal } from './elements.js';

const BYTE = label('byte', 'octet');

const XML_FAULTS = {
  entity: label('a bare & or an unknown entity (write &amp;)', 'un & isolé ou une entité inconnue (écrivez &amp;)'),
  character: label('a character that XML forbids', 'un caractère interdit en XML'),
  attribute: label('a malformed attribute', 'un attribut mal formé'),
  tags: label('start and end tags that do not match', 'des balises ouvrantes et fermantes qui ne concordent pas'),
  depth: label('elements nested beyond the limit', 'des éléments imbriqués au-delà de la limite'),
  'no-record': label('fields outside a record element', "des zones hors d'un élément record"),
  other: label('malformed markup', 'un balisage mal formé'),
};
export type XmlFault = keyof typeof XML_FAULTS;

export const readingMessages = {
  'record-length-invalid': say<{ written: string; actual: number }>(
    (p) => en`Leader/00-04 (Record length) says ${quoted(p.written)}, but the record has ${figure(p.actual)} bytes.`,
    (p) =>
      fr`Le Guide/00-04 (Longueur de la notice) indique ${quoted(p.written)}, mais la notice compte ${figure(p.actual)} octets.`,
  ),
  'record-length-invalid/characters': say<{ written: string; actual: number }>(
    (p) =>
      en`Leader/00-04 (Record length) says ${quoted(p.written)}, but the record has ${figure(p.actual)} bytes; the directory is short likewise.\nThe lengths count characters rather than bytes, or the text was re-encoded after export.`,
    (p) =>
      fr`Le Guide/00-04 (Longueur de la notice) indique ${quoted(p.written)}, mais la notice compte ${figure(p.actual)} octets; le répertoire a le même écart.\nLes longueurs comptent des caractères plutôt que des octets, ou le texte a été réencodé après l'exportation.`,
  ),
  'directory-invalid': say<{ entry: string; length: number; offset: number }>(
    (p) =>
      en`The directory entry ${quoted(p.entry)} is wrong: this field has ${p.length} bytes and starts at ${p.offset}.`,
    (p) =>
      fr`L'entrée de répertoire ${quoted(p.entry)} est fausse : cette zone compte ${p.length} octets et commence à la position ${p.offset}.`,
  ),
  'directory-invalid/base': say<{ declared: string; actual: number }>(
    (p) => en`Leader/12-16 (Base address of data) says ${quoted(p.declared)}, but the data starts at byte ${p.actual}.`,
    (p) =>
      fr`Le Guide/12-16 (Adresse de base des données) indique ${quoted(p.declared)}, mais les données commencent à l'octet ${p.actual}.`,
  ),
  'directory-invalid/count': say<{ entries: number; fields: number }>(
    (p) =>
      en`The directory does not match the data (entries: ${p.entries}; fields: ${p.fields}). Some fields may not have been checked.`,
    (p) =>
      fr`Le répertoire ne correspond pas aux données (entrées : ${p.entries}; zones : ${p.fields}). Des zones ont pu échapper à la vérification.`,
  ),
  'directory-invalid/size': say<{ size: number }>(
    (p) => en`The directory has ${p.size} bytes, which is not a whole number of 12-byte entries.`,
    (p) => fr`Le répertoire compte ${p.size} octets, ce qui ne fait pas un nombre entier d'entrées de 12 octets.`,
  ),
  'directory-invalid/absent': say(
    () => en`The record has no directory: no field could be read.`,
    () => fr`La notice n'a pas de répertoire : aucune zone n'a pu être lue.`,
  ),
  'directory-invalid/long-field': say<{ length: number }>(
    (p) =>
      en`This field has ${figure(p.length)} bytes, but a directory entry can state at most 9,999.\nSplit the field, or exchange the record as MARCXML.`,
    (p) =>
      fr`Cette zone compte ${figure(p.length)} octets, mais une entrée de répertoire en admet au plus ${figure(9999)}.\nScindez la zone ou échangez la notice en MARCXML.`,
  ),
  'terminator-missing': say(
    () => en`The record does not end with a record terminator (byte 1D).`,
    () => fr`La notice ne se termine pas par le caractère de fin de notice (octet 1D).`,
  ),
  'terminator-missing/field': say(
    () => en`This field does not end with a field terminator (byte 1E).`,
    () => fr`Cette zone ne se termine pas par le caractère de fin de zone (octet 1E).`,
  ),
  'terminator-missing/directory': say(
    () => en`The directory does not end with a field terminator (byte 1E).`,
    () => fr`Le répertoire ne se termine pas par le caractère de fin de zone (octet 1E).`,
  ),
  'record-truncated': say<{ actual: number; declared: number }>(
    (p) =>
      en`The record is cut off after ${counted(p.actual, BYTE)}${p.declared > p.actual ? en` of ${figure(p.declared)}` : ''}.\nExport or transfer the file again.`,
    (p) =>
      fr`La notice est tronquée après ${counted(p.actual, BYTE)}${p.declared > p.actual ? fr` sur ${figure(p.declared)}` : ''}.\nExportez ou transférez le fichier de nouveau.`,
  ),
  'record-truncated/text': say(
    () => en`The record is cut off: its end tag is missing.\nExport or transfer the file again.`,
    () => fr`La notice est tronquée : sa balise de fin est absente.\nExportez ou transférez le fichier de nouveau.`,
  ),
  'record-too-long': say<{ actual: number }>(
    (p) =>
      en`The record has ${figure(p.actual)} bytes, but ISO 2709 allows at most 99,999.\nMove some fields to other records, or exchange it as MARCXML.`,
    (p) =>
      fr`La notice compte ${figure(p.actual)} octets, mais l'ISO 2709 en admet au plus ${figure(99999)}.\nDéplacez des zones vers d'autres notices ou échangez-la en MARCXML.`,
  ),
  'record-too-long/limit': say<{ megabytes: number }>(
    (p) => en`The record does not end within the limit of ${p.megabytes} MiB, and was not checked.`,
    (p) => fr`La notice ne se termine pas dans la limite de ${p.megabytes} Mio et n'a pas été vérifiée.`,
  ),
  'syntax-invalid': say<{ cause: XmlFault; near: string }>(
    (p) =>
      en`The XML is not well-formed: ${XML_FAULTS[p.cause]}, near ${quoted(p.near)}. Only the sound fields were checked.`,
    (p) =>
      fr`Le XML est mal formé : ${XML_FAULTS[p.cause]}, près de ${quoted(p.near)}. Seules les zones intactes ont été vérifiées.`,
  ),
  'syntax-invalid/element': say<{ element: string }>(
    (p) => en`The element ${quoted(p.element)} has no place in a record; use leader, controlfield or datafield.`,
    (p) =>
      fr`L'élément ${quoted(p.element)} n'a pas sa place dans une notice; utilisez leader, controlfield ou datafield.`,
  ),
  'syntax-invalid/text-in-record': say<{ text: string }>(
    (p) => en`The text ${quoted(p.text)} stands outside any field.`,
    (p) => fr`Le texte ${quoted(p.text)} se trouve hors de toute zone.`,
  ),
  'syntax-invalid/declaration': say(
    () => en`Something precedes the XML declaration, which must open the file. XML parsers will refuse it.`,
    () => fr`Quelque chose précède la déclaration XML, qui doit ouvrir le fichier. Les analyseurs XML le refuseront.`,
  ),
  'syntax-invalid/unclosed': say<{ element: string }>(
    (p) => en`The file ends before ${quoted(p.element)} is closed: it is cut off, and records may be missing.`,
    (p) =>
      fr`Le fichier se termine avant la fermeture de ${quoted(p.element)} : il est tronqué, et des notices peuvent manquer.`,
  ),
  'syntax-invalid/outside-record': say<{ line: number; text: string }>(
    (p) => en`On line ${p.line}, ${quoted(p.text)} belongs to no record and is out of place.`,
    (p) => fr`À la ligne ${p.line}, ${quoted(p.text)} n'appartient à aucune notice et n'est pas à sa place.`,
  ),
  'syntax-invalid/between-records': say<{ offset: number; text: string }>(
    (p) => en`At byte ${p.offset}, ${quoted(p.text)} belongs to no record.`,
    (p) => fr`À l'octet ${p.offset}, ${quoted(p.text)} n'appartient à aucune notice.`,
  ),
  'syntax-invalid/line': say<{ text: string; serialization: 'mrk' | 'aleph' }>(
    (p) =>
      en`The line ${quoted(p.text)} is not a field of ${SERIALIZATION_NAMES[p.serialization]}, and was not checked.`,
    (p) =>
      fr`La ligne ${quoted(p.text)} n'est pas une zone au format ${SERIALIZATION_NAMES[p.serialization]} et n'a pas été vérifiée.`,
  ),
  'syntax-invalid/json': say<{ near: string }>(
    (p) => en`The JSON is not valid near ${quoted(p.near)}. Only the sound fields were checked.`,
    (p) => fr`Le JSON n'est pas valide près de ${quoted(p.near)}. Seules les zones intactes ont été vérifiées.`,
  ),
  'syntax-invalid/repeated-key': say(
    () =>
      en`A JSON object of this record has the same key twice, so one value went unread.\nGive each field and each subfield its own object.`,
    () =>
      fr`Un objet JSON de cette notice porte deux fois la même clé; une valeur n'a donc pas été lue.\nDonnez à chaque zone et à chaque sous-zone son propre objet.`,
  ),
  'syntax-invalid/comma': say<{ line: number }>(
    (p) => en`On line ${p.line}, the array of records has a comma too many or too few.`,
    (p) => fr`À la ligne ${p.line}, le tableau des notices a une virgule en trop ou en moins.`,
  ),
  'syntax-invalid/not-marc-json': say(
    () => en`The key "fields" must hold a list of objects, one for each field.`,
    () => fr`La clé « fields » doit contenir une liste d'objets, un par zone.`,
  ),
  'field-malformed/tag': say<{ tag: string }>(
    (p) => en`The tag ${quoted(p.tag)} is not three digits or letters.`,
    (p) => fr`L'étiquette ${quoted(p.tag)} n'est pas formée de trois chiffres ou lettres.`,
  ),
  'field-malformed/not-control': say<{ tag: string }>(
    (p) => en`Field ${p.tag} is written as a control field, but needs indicators and subfields.`,
    (p) =>
      fr`La zone ${p.tag} est écrite comme une zone de contrôle, mais il lui faut des indicateurs et des sous-zones.`,
  ),
  'field-malformed/not-data': say<{ tag: string }>(
    (p) => en`Field ${p.tag} is a control field, and takes neither indicators nor subfields.`,
    (p) => fr`La zone ${p.tag} est une zone de contrôle : elle ne prend ni indicateurs ni sous-zones.`,
  ),
  'field-malformed/stray-text': say<{ text: string }>(
    (p) => en`The text ${quoted(p.text)} is in no subfield.\nAdd a delimiter and a subfield code before it.`,
    (p) =>
      fr`Le texte ${quoted(p.text)} n'est dans aucune sous-zone.\nFaites-le précéder d'un délimiteur et d'un code de sous-zone.`,
  ),
  'field-malformed/indicator': say<{ indicator: 1 | 2; value: string }>(
    (p) =>
      p.value
        ? en`The ${ordinal(p.indicator)} indicator ${quoted(p.value)} is not a single character.`
        : en`An indicator is missing: a data field has two, even when they are blank.`,
    (p) =>
      p.value
        ? fr`Le ${ordinal(p.indicator)} indicateur ${quoted(p.value)} n'est pas un caractère unique.`
        : fr`Il manque un indicateur : une zone de données en a deux, même s'ils sont blancs.`,
  ),
  'field-malformed/code': say<{ code: string }>(
    (p) => (p.code ? en`The subfield code ${quoted(p.code)} is not a single character.` : en`A subfield has no code.`),
    (p) =>
      p.code
        ? fr`Le code de sous-zone ${quoted(p.code)} n'est pas un caractère unique.`
        : fr`Une sous-zone n'a pas de code.`,
  ),
  'field-malformed/no-subfield': say(
    () => en`This data field has no subfield.`,
    () => fr`Cette zone de données n'a aucune sous-zone.`,
  ),
  'field-malformed/element': say<{ element: string }>(
    (p) => en`The element ${quoted(p.element)} has no place in this field.`,
    (p) => fr`L'élément ${quoted(p.element)} n'a pas sa place dans cette zone.`,
  ),
  'field-malformed/json': say(
    () => en`A value of this field is not a JSON string.`,
    () => fr`Une valeur de cette zone n'est pas une chaîne JSON.`,
  ),
  'encoding-invalid': say<{ encoding: string }>(
    (p) => en`Some bytes, shown as \ufffd, are not valid ${p.encoding}.\nType the character again.`,
    (p) => fr`Des octets, affichés \ufffd, ne sont pas valides en ${p.encoding}.\nSaisissez le caractère de nouveau.`,
  ),
  'encoding-mismatch': say<{ declared: string; actual: string }>(
    (p) =>
      en`Leader/09 (Character coding scheme) says ${p.declared}, but the record is in ${p.actual}. It was checked as ${p.actual}.`,
    (p) =>
      fr`Le Guide/09 (Système de codage des caractères) annonce l'encodage ${p.declared}, mais la notice est en ${p.actual}. Elle a été vérifiée comme telle.`,
  ),
  'encoding-mismatch/text': say<{ declared: string; actual: string }>(
    (p) =>
      en`The file presents itself as ${p.declared}, but this text is in ${p.actual}. It was checked as ${p.actual}.`,
    (p) =>
      fr`Le fichier se présente comme étant en ${p.declared}, mais ce texte est en ${p.actual}. Il a été vérifié comme tel.`,
  ),
  'encoding-mismatch/twice': say<{ found: string; meant: string }>(
    (p) => en`The record holds UTF-8 that was encoded twice or more: ${quoted(p.found)} stands for ${quoted(p.meant)}.`,
    (p) =>
      fr`La notice contient de l'UTF-8 encodé deux fois ou plus : ${quoted(p.found)} tient lieu de ${quoted(p.meant)}.`,
  ),
  'encoding-assumed': say<{ encoding: string }>(
    (p) =>
      en`The text is not UTF-8, and was read as ${p.encoding}.\nIf accents look wrong, name the encoding with --encoding.`,
    (p) =>
      fr`Le texte n'est pas en UTF-8 et a été lu en ${p.encoding}.\nSi les accents sont faux, précisez l'encodage avec --encoding.`,
  ),
  'control-character': say<{ code: number }>(
    (p) =>
      en`The text holds the control character U+${hex(p.code, 4)}, which MARC 21 does not allow.\n${p.code === 0x1b ? 'It is probably left over from MARC-8.' : 'Remove it.'}`,
    (p) =>
      fr`Le texte contient le caractère de commande U+${hex(p.code, 4)}, que MARC 21 n'admet pas.\n${p.code === 0x1b ? "C'est probablement un reste de MARC-8." : 'Supprimez-le.'}`,
  ),
  'stray-bytes': say<{ offset: number }>(
    (p) =>
      en`Line ends, marks or padding stand around the records, first at byte ${p.offset}. Some systems refuse them.`,
    (p) =>
      fr`Des fins de ligne, des marques ou du remplissage entourent les notices, dès l'octet ${p.offset}. Certains systèmes les refusent.`,
  ),
  'response-error': say<{ line: number }>(
    (p) => en`On line ${p.line}, the server reports an error in place of records: the response is incomplete.`,
    (p) => fr`À la ligne ${p.line}, le serveur signale une erreur au lieu de notices : la réponse est incomplète.`,
  ),
  'response-error/not-marc': say<{ line: number }>(
    (p) => en`The entry of the response that ends on line ${p.line} holds no MARC record, and was not checked.`,
    (p) =>
      fr`L'entrée de la réponse qui se termine à la ligne ${p.line} ne contient aucune notice MARC et n'a pas été vérifiée.`,
  ),
  'record-not-marc21': say(
    () => en`This record seems to be UNIMARC, not MARC 21. Only its structure was checked.`,
    () => fr`Cette notice semble être en UNIMARC, et non en MARC 21. Seule sa structure a été vérifiée.`,
  ),
  'too-many-diagnostics': say<{ omitted: number; limit: number }>(
    (p) =>
      en`This record has ${figure(p.omitted)} more diagnostics than the limit of ${figure(p.limit)}; they are left out.`,
    (p) =>
      fr`Cette notice compte ${figure(p.omitted)} diagnostics de plus que la limite de ${figure(p.limit)}; ils sont omis.`,
  ),
};
