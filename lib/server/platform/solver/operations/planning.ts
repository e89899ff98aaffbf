export { sliderMixes } from "@/lib/advice/slider-mixes";
export { chances } from "@/lib/planning/chances";
export { efficientMixes } from "@/lib/planning/efficient-mixes";
export { forecast, prospect } from "@/lib/planning/forecast";
