#!/usr/bin/env node
import { main } from '@cedar-gate/cli';

void main();
