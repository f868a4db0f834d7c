import { diagnostics, records } from './report.js';
import { counted, en, figure, fr, type Label, label } from './wording.js';

const OBSTACLES = {
  unreadable: label('it cannot be read in full', 'elle ne peut pas être lue en entier'),
  inexact: label('it cannot be written back exactly', "elle ne peut pas être réécrite à l'identique"),
  worse: label('its fixes would add a fault', 'ses corrections ajouteraient une faute'),
  'too-long': label(
    'it, or one of its fields, is too long for ISO 2709',
    "la notice ou l'une de ses zones est trop longue pour l'ISO 2709",
  ),
  unfit: label('the target serialization cannot hold all of it', 'le format demandé ne peut pas tout en contenir'),
};
export type FixObstacle = keyof typeof OBSTACLES;

export interface FixTotals {
  records: number;
  changed: number;
  fixes: number;
  skipped: number;
  errors: number;
  warnings: number;
  unsafe: number;
}

const fixes = (count: number): Label => counted(count, label('fix', ''), label('fixes', ''));

export const fixWords = {
  copied: (place: string, obstacle: FixObstacle): Label =>
    label(
      en`${place}: copied unchanged, because ${OBSTACLES[obstacle]}.`,
      fr`${place} : copiée telle quelle, car ${OBSTACLES[obstacle]}.`,
    ),
  unconverted: (place: string, obstacle: FixObstacle): Label =>
    label(
      en`${place}: not converted, because ${OBSTACLES[obstacle]}.`,
      fr`${place} : non convertie, car ${OBSTACLES[obstacle]}.`,
    ),
  conversionFailed: (count: number): Label =>
    label(
      en`${records(count)} could not be converted, so the conversion failed. Mend or remove what is named above, or choose another serialization.`,
      fr`La conversion a échoué à cause de ${records(count)}. Corrigez ou retirez ce qui est signalé ci-dessus, ou choisissez un autre format.`,
    ),
  notAllRecords: (): Label =>
    label(
      'the file is cut off or holds text outside its records, which a conversion would hide. marcheck check says where.',
      "le fichier est tronqué ou contient du texte hors des notices, ce qu'une conversion masquerait. marcheck check indique où.",
    ),
  totals: (p: FixTotals, isDryRun: boolean): Label =>
    label(
      en`${isDryRun ? 'Would make' : 'Made'} ${fixes(p.fixes)} in ${records(p.changed)} of ${figure(p.records)}. Remaining: ${counted(p.errors, label('error', ''))}, ${counted(p.warnings, label('warning', ''))}.`,
      fr`${isDryRun ? 'Corrections prévues' : 'Corrections apportées'} : ${figure(p.fixes)}, dans ${records(p.changed)} sur ${figure(p.records)}. Il reste ${counted(p.errors, label('', 'erreur'))} et ${counted(p.warnings, label('', 'avertissement'))}.`,
    ),
  unsafe: (count: number): Label =>
    label(
      en`--unsafe would mend ${diagnostics(count)} more; read them first with --diff.`,
      fr`--unsafe corrigerait ${diagnostics(count)} de plus; relisez d'abord les changements avec --diff.`,
    ),
};
