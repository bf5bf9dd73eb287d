// A minimal caller of src/kepler/surveys. It keeps the tables and the dependent files.
import {parseKOF} from 'loaders.gl-kof';
import {computeSurveys} from '../../../src/kepler/surveys/compute-surveys.ts';
import {recomputeSurveys, toDependentFile} from '../../../src/kepler/surveys/dependent-files.ts';
import {toNeighbour} from '../../../src/kepler/surveys/neighbours.ts';
import {readFile, startSurvey} from '../../../src/kepler/surveys/survey-file.ts';

export class OpenFiles {
  tables = new Map();
  dependents = new Map();
  /** The names of the files that have been read, once for each time. */
  reads = [];

  /** Takes `[name, text]` pairs that come together. Gives the names of those computed again. */
  async open(...files) {
    const alone = [];
    for (const [name, text] of files) {
      const read = options => (this.reads.push(name), parseKOF(text, options));
      const file = {id: name, label: name, options: {fileName: name}, read};
      alone.push(startSurvey(file, await readFile(file)));
    }
    this.keep(await computeSurveys(alone, this.listNeighbours()));
    return this.refresh();
  }

  remove(name) {
    this.tables.delete(name);
    this.dependents.delete(name);
    return this.refresh();
  }

  async refresh() {
    const changed = await recomputeSurveys([...this.dependents.values()], this.listNeighbours());
    this.keep(changed);
    return changed.map(({file}) => file.id).sort();
  }

  keep(surveys) {
    for (const survey of surveys) {
      const dependent = toDependentFile(survey);
      this.tables.set(survey.file.id, survey.outcome.table);
      if (dependent) this.dependents.set(survey.file.id, dependent);
      else this.dependents.delete(survey.file.id);
    }
  }

  listNeighbours() {
    return [...this.tables].flatMap(([id, table]) => toNeighbour({id, label: id}, table));
  }
}

/** Opens each list of files in turn. */
export async function openAll(...groups) {
  const files = new OpenFiles();
  for (const group of groups) await files.open(...group);
  return files;
}
