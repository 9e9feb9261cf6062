// The calls that web/bindings/page_lessons.cpp exposes.
import type { Choice } from "./core.js";

export interface Card {
  title: string;
  progress: string;
  heading: string;
  body: string;
  choices: string[];
  action: string;
  lesson: string;
  step: number;
  prediction: number | null;
}

export interface LessonCalls {
  lessons(): Choice[];
  card(): Card | null;
  startLesson(name: string, step: number): void;
  predict(choice: number): void;
  proceed(): void;
  leaveLesson(): void;
}
