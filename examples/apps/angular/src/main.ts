import "monadic.macro/strict";
import { Component, computed, signal } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { labelsAt } from "../blocks/dist/prices";

@Component({
  selector: "main",
  template: `
    <p id="result">{{ labels().join(" ") }}</p>
    <button (click)="rate.set(rate() + 2)">More</button>
  `,
})
class App {
  rate = signal(2);
  labels = computed(() => labelsAt(this.rate()));
}

void bootstrapApplication(App);
