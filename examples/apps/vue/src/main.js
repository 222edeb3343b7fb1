import "monadic.macro/strict";
import { createApp, defineAsyncComponent } from "vue";

// Loaded late, as a router loads a page, so the dev server meets no block before it has started.
createApp(defineAsyncComponent(() => import("./App.vue"))).mount("main");
