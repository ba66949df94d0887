import type { EntityUid } from 'cedar-gate/engine';

type Data = string | number | boolean | Data[] | { [name: string]: Data };

/** An entity in the form that every engine under test takes. */
export interface Entity {
  uid: EntityUid;
  attrs: Record<string, Data>;
  parents: EntityUid[];
  tags?: Record<string, Data>;
}

export interface Question {
  readonly request: {
    principal: EntityUid;
    action: EntityUid;
    resource: EntityUid;
    context: Record<string, Data>;
  };
  readonly entities: Entity[];
  /** The right answer, worked out without any engine. */
  readonly allowed: boolean;
}

export interface Workload<Asked extends Question = Question> {
  readonly schema: string;
  readonly policies: string;
  readonly questions: readonly Asked[];
}

export const QUESTIONS = 1000;

/** A copy as it would arrive over the wire, which shares no object with any other question. */
export function received<Asked>(question: Asked): Asked {
  return JSON.parse(JSON.stringify(question)) as Asked;
}
