import "monadic.macro/strict";
import { createApp } from "vue";
import App from "./App.vue";

createApp(App).mount("main");
